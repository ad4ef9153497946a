const TERM = /["“”„«»「」]([^"“”„«»「」]*)["“”„«»「」]|[^\s"“”„«»「」]+/g;
const UNSPACED = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}]/u;
const ENDS_IN_LETTER = /[\p{L}\p{N}\p{M}]$/u;
const STARTS_WITH_LETTER = /^[\p{L}\p{N}\p{M}]/u;

/**
 * A test of an event's title, place and description. Every term must match in one of them: a bare
 * term at the start of a word, a quoted one as whole words. Case and accents do not matter, and an
 * empty query matches everything.
 */
export function keywordMatcher(
  query: string,
): (...texts: (string | null | undefined)[]) => boolean {
  const terms = [...fold(query).matchAll(TERM)]
    .map(([bare, quoted]) => ({ text: (quoted ?? bare).trim(), whole: quoted !== undefined }))
    .filter(({ text }) => text);
  const words = new Intl.Segmenter('en', { granularity: 'word' });

  function isBoundary(text: string, at: number): boolean {
    const before = text.slice(Math.max(0, at - 2), at);
    const after = text.slice(at, at + 2);
    if (!ENDS_IN_LETTER.test(before) || !STARTS_WITH_LETTER.test(after)) return true;
    return UNSPACED.test(before + after) && words.segment(text).containing(at)?.index === at;
  }

  function holds(text: string, term: { text: string; whole: boolean }): boolean {
    for (let at = text.indexOf(term.text); at >= 0; at = text.indexOf(term.text, at + 1)) {
      const endsRight = !term.whole || isBoundary(text, at + term.text.length);
      if (endsRight && isBoundary(text, at)) return true;
    }
    return false;
  }

  return (...texts) => {
    const folded = texts.map((text) => fold(text ?? ''));
    return terms.every((term) => folded.some((text) => holds(text, term)));
  };
}

// Only Latin and Greek lose their accents: elsewhere a mark makes another letter.
function fold(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/([\p{sc=Latin}\p{sc=Greek}])\p{M}+/gu, '$1')
    .toUpperCase()
    .normalize('NFC')
    .replaceAll('’', "'")
    .replace(/\s+/g, ' ');
}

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

  /** Whether each term is in the text. The dates of a series share texts, so this is kept. */
  const found = new Map<string, boolean[]>();

  function termsIn(original: string): boolean[] {
    const known = found.get(original);
    if (known) return known;
    const text = fold(original);
    const isBoundary = boundariesOf(text, words);
    const holds = terms.map((term) => {
      for (let at = text.indexOf(term.text); at >= 0; at = text.indexOf(term.text, at + 1)) {
        if (isBoundary(at) && (!term.whole || isBoundary(at + term.text.length))) return true;
      }
      return false;
    });
    found.set(original, holds);
    return holds;
  }

  return (...texts) => {
    const holds = texts.map((text) => termsIn(text ?? ''));
    return terms.every((_, at) => holds.some((inText) => inText[at]));
  };
}

/** A test of whether a word starts or ends at a place. Each place is worked out once at most. */
function boundariesOf(text: string, words: Intl.Segmenter): (at: number) => boolean {
  const known = new Map<number, boolean>();
  let segments: Intl.Segments | undefined;

  function isBoundary(at: number): boolean {
    const before = text.slice(Math.max(0, at - 2), at);
    const after = text.slice(at, at + 2);
    if (!ENDS_IN_LETTER.test(before) || !STARTS_WITH_LETTER.test(after)) return true;
    if (!UNSPACED.test(before + after)) return false;
    segments ??= words.segment(text);
    return segments.containing(at)?.index === at;
  }

  return (at) => {
    const answer = known.get(at) ?? isBoundary(at);
    known.set(at, answer);
    return answer;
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

/** How search reads text. The server indexes with it and the browser highlights with it. */

export interface Word {
  /** Without case or accents. */
  folded: string;
  start: number;
  end: number;
}

/** Words that must stand in a row. Unless it was quoted, the last may be the start of a word. */
export interface SearchTerm {
  words: string[];
  quoted: boolean;
}

// Scripts written without spaces are split into characters, and a query matches them as a phrase.
// A dictionary would cut the same word differently in a query and in a sentence.
export const UNSPACED = String.raw`[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}]`;
const WORD = new RegExp(
  String.raw`(?=[\p{L}\p{N}])${UNSPACED}[\p{M}\uff9e\uff9f]*|(?:(?!${UNSPACED})[\p{L}\p{N}]\p{M}*)+|\p{Extended_Pictographic}`,
  'gu',
);
// Latin, Greek and Cyrillic accents, Hebrew points, and Arabic vowel signs and stretching.
// Marks of other scripts tell words apart, and stay.
const ACCENTS = /[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]|\u0670|\u0640/g;
const UNDECOMPOSABLE: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  ł: 'l',
  ı: 'i',
  ς: 'σ',
};
/** Decomposing can bring punctuation in, as with ½, and shortening can leave half a character. */
const NOT_OF_A_WORD = /[^\p{L}\p{N}\p{M}\p{Extended_Pictographic}]/gu;
const LONGEST_WORD = 64;

const PLAIN = /^[\t\n -~]*$/;

export function fold(text: string): string {
  if (PLAIN.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENTS, '')
    .replace(/[ßæœøđðłıς]/g, (letter) => UNDECOMPOSABLE[letter] ?? letter);
}

export function wordsOf(text: string): Word[] {
  const words: Word[] = [];
  for (const { 0: word, index } of text.matchAll(WORD)) {
    const folded = fold(word).slice(0, LONGEST_WORD).replace(NOT_OF_A_WORD, '');
    if (folded) words.push({ folded, start: index, end: index + word.length });
  }
  return words;
}

/** The folded words alone, which for plain ASCII is several times quicker. */
export function foldedWordsOf(text: string): string[] {
  if (!PLAIN.test(text)) return wordsOf(text).map((word) => word.folded);
  return (text.toLowerCase().match(/[a-z\d]+/g) ?? []).map((word) => word.slice(0, LONGEST_WORD));
}

export function parseSearch(query: string): SearchTerm[] {
  return [...query.matchAll(/["“„«]([^"“”»]*)["“”»]|[^\s"“”„«»]+/g)]
    .map(([whole, phrase]) => ({
      words: foldedWordsOf(phrase ?? whole),
      quoted: phrase !== undefined,
    }))
    .filter((term) => term.words.length > 0);
}

/** Where the terms match in a text, as ordered ranges that do not overlap. */
export function findMatches(text: string, terms: SearchTerm[]): { start: number; end: number }[] {
  const words = wordsOf(text);
  const matchesAt = (term: SearchTerm, at: number): boolean =>
    term.words.every((wanted, offset) => {
      const found = words[at + offset]?.folded ?? '';
      const isOpenEnd = !term.quoted && offset === term.words.length - 1;
      return isOpenEnd ? found.startsWith(wanted) : found === wanted;
    });

  const ranges: { start: number; end: number }[] = [];
  words.forEach(({ start }, at) => {
    for (const term of terms.filter((candidate) => matchesAt(candidate, at))) {
      const end = words[at + term.words.length - 1]?.end ?? start;
      const last = ranges.at(-1);
      if (last && start <= last.end) last.end = Math.max(last.end, end);
      else ranges.push({ start, end });
    }
  });
  return ranges;
}

/**
 * What a folded name, with a space before each word, must contain to match a query. A part in the
 * Latin script must start a word. Others may stand anywhere, since not all scripts use spaces.
 */
export function nameQueryParts(query: string): string[] {
  return fold(query)
    .split(/[\s-]+/)
    .filter((part) => part !== '')
    .map((part) => (/^[ -~]/.test(part) ? ` ${part}` : part));
}

/** Whether each word of the query starts a word of the text, ignoring case and accents. */
export function matchesName(text: string, query: string): boolean {
  const words = ` ${fold(text).replaceAll('-', ' ')}`;
  return nameQueryParts(query).every((part) => words.includes(part));
}

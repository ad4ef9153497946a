const PLAIN_LETTERS: Record<string, string> = { ø: 'o', æ: 'ae', ß: 'ss', ة: 'ه', ى: 'ي', ـ: '' };

/** Arabic-Indic and Persian digits as 0 to 9. */
export function westernDigits(text: string): string {
  return text.replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16));
}

/** Letters and digits only, in lower case and without accents. */
export function fold(text: string): string {
  return westernDigits(text.normalize('NFKD').toLowerCase())
    .replace(/[^\p{L}\p{N}]/gu, '')
    .replace(/[øæßةىـ]/g, (letter) => PLAIN_LETTERS[letter] ?? letter);
}

/** The folded words and numbers of a short text, without the Arabic article. */
export function wordsOf(text: string): string[] {
  const spaced = text.slice(0, 120).replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ');
  return (spaced.match(/[\p{L}\p{M}]+|\p{N}+/gu) ?? []).map((word) =>
    fold(word).replace(/^ال(?=..)/, ''),
  );
}

/** Tests whether a text is one of some phrases, which are separated by commas. */
export function oneOf(phrases: string): (text: string) => boolean {
  const known = new Set(phrases.split(',').map((phrase) => wordsOf(phrase).join('')));
  return (text) => known.has(wordsOf(text).join(''));
}

export const isYes = oneOf(
  'true, yes, y, x, 1, ja, wahr, ein, oui, vrai, sí, verdadero, waar, sim, verdadeiro, sant, sann, sand, kyllä, tosi, já, نعم',
);
export const isNo = oneOf(
  'false, no, n, 0, nein, falsch, aus, non, faux, falso, nee, onwaar, não, nej, nei, falskt, usann, falsk, ei, لا',
);

/** A value as a message shows it. */
export function quote(value: string): string {
  return `"${value.length > 60 ? `${value.slice(0, 60).toWellFormed()}…` : value}"`;
}

/** Empty in place of what people and databases write for "nothing". */
export function optional(text: string): string {
  return /^([-–—]+|#?n\/a|null|\\N)$/i.test(text) ? '' : text;
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ');
}

/** The messages whose condition held. */
export function applicable(messages: (string | false | null | undefined)[]): string[] {
  return messages.flatMap((message) => message || []);
}

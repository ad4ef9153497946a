import { leavesOf } from './markdown.ts';
import { UNSPACED } from './words.ts';

/** Chinese and Japanese keyboards type the wide one. */
const AT_SIGN = /[@＠]/g;
const COULD_HIDE_ONE = /`|:\/\/|www\.|mailto:/i;

export function hasAtSign(text: string): boolean {
  return text.includes('@') || text.includes('＠');
}

/** Where a text has an at sign that is neither in code nor in a link. */
export function atSignsInProse(text: string): number[] {
  const all = Array.from(text.matchAll(AT_SIGN), ({ index }) => index);
  if (all.length === 0 || !COULD_HIDE_ONE.test(text)) return all;
  // Parsing drops marks but never an at sign, so the nth in the tree is the nth in the text.
  const isProse = leavesOf(text).flatMap((leaf) => {
    if (!('text' in leaf)) return leaf.type === 'mention' ? [true] : [];
    const typed = leaf.type === 'link' && leaf.isLabelled ? leaf.text + leaf.url : leaf.text;
    return (typed.match(AT_SIGN) ?? []).map(() => leaf.type === 'text');
  });
  return all.filter((_, nth) => isProse[nth]);
}

const IN_WORD = /[\p{L}\p{N}\p{M}]$/u;
const LATIN_ON_BOTH_SIDES = /[\p{sc=Latin}\d]\p{M}*[@＠][\p{sc=Latin}\d]?$/u;
const DOMAIN = /^[\p{L}\p{N}-]{1,63}\.\p{L}/u;

/** Whether a name may follow this at sign. Many scripts put no space before it, as in an address. */
export function opensMention(text: string, index: number): boolean {
  const before = text.slice(Math.max(0, index - 4), index);
  if (!IN_WORD.test(before)) return !before.endsWith('/');
  if (DOMAIN.test(text.slice(index + 1))) return false;
  return !LATIN_ON_BOTH_SIDES.test(before + text.slice(index, index + 2));
}

/** Korean has spaces, but joins its honorifics and particles to a name. */
const JOINS = String.raw`(?:${UNSPACED}|\p{sc=Hangul})`;

/** The source of a pattern for each place where a name could end. */
export const NAME_END = String.raw`(?<=\S)(?!\p{M})(?:(?![\p{L}\p{N}])|(?=${JOINS})|(?<=${JOINS}\p{M}*))`;

// What a cell looks like. These tests tell what a column holds where its header does not.
import { looksLikeDate } from './dates.ts';
import { fold, isNo, isYes, westernDigits } from './text.ts';
import { readTime, splitTimes } from './times.ts';

const PLACE_WORDS =
  /\b(street|st|road|rd|lane|avenue|ave|drive|park|field|ground|pitch|court|hall|gym|school|centre|center|arena|rue|stade|salle|gymnase|calle|avenida|campo|estadio|rua|pavilhao)\b|(strasse|str|weg|platz|halle|stadion|stadium|straat|laan|veld|sportpark|gatan|vagen|vallen|hallen|veien|gata|banen|vej|gade|katu|kentta|halli)\b/;

export function looksLikeEmail(cell: string): boolean {
  return /[^\s@]@[^\s@]/.test(cell);
}

/** A bare number does not count, since it may as well be a score or a pitch. */
export function looksLikeTime(cell: string): boolean {
  const [start] = splitTimes(westernDigits(cell));
  return (
    /:\d\d|\d\.\d\d|\d ?(h|u|[ap]\.?m)/i.test(start) && !looksLikeDate(start) && !!readTime(start)
  );
}

/** Digits alone do not count, since they may as well be a member's number or a password. */
export function looksLikePhone(cell: string): boolean {
  const isDialled = /^(\+|\(|0\d+[ /-]|\d{3}-\d{3}-)[\d ()/.-]{4,24}$/.test(cell);
  return isDialled && cell.replace(/\D/g, '').length >= 8 && !looksLikeDate(cell);
}

export function looksLikePlace(cell: string): boolean {
  const words = cell.slice(0, 200).split(/[\s,.-]+/);
  return PLACE_WORDS.test(words.map(fold).join(' ')) || /ملعب|شارع|صالة/.test(cell);
}

export function looksLikeName(cell: string): boolean {
  return /^\p{L}[\p{L}\p{M} ,.'’-]{1,80}$/u.test(cell) && !isYes(cell) && !isNo(cell);
}

export function looksLikeText(cell: string): boolean {
  return /\p{L}{3}/u.test(cell) && !looksLikeDate(cell) && !looksLikeTime(cell);
}

/**
 * An address may hold letters of any script, but of punctuation only that of ASCII, and the few
 * marks that stand within the words of titles. Emoji end it too.
 */
const OF_ADDRESS = String.raw`[!#-'*-;=?-~\p{L}\p{N}\p{M}\u200c]|[–’·・](?=[\p{L}\p{N}])`;
const BRACKETED = String.raw`\((?:${OF_ADDRESS})*\)`;

/** It ends before the punctuation of the sentence around it. */
export const WEB_ADDRESS = new RegExp(
  String.raw`^(?:https?://|www\.)(?:${OF_ADDRESS}|${BRACKETED})+(?<![.,;:!?'*\]\x60])`,
  'iu',
);

/** Groups of digits that could be a phone number. `dialled` has the last word. */
export const PHONE_NUMBER =
  /^\+?(?:\p{Nd}+[ .-]?)?(?:\(\+?\p{Nd}+\)[ .-]?)?\p{Nd}+(?:[ \u00a0./-]\p{Nd}{2,}(?![:\p{Nd}]))*/u;

const DATE = /^\d\d?([./-])\d\d?\1\d\d(\d\d)?(?![\d.-])|^\d\d?[./]\d\d?[ -]|^\d{4}[ -]\d{4}$/;
const DIALLED = [
  /^\(?\+[1-9]/,
  // Most countries start a national number with a zero.
  /^\(?0(?!00|\.)/,
  // North America, and mobiles in China.
  /^(1[ .-]?)?\(?[2-9]\d\d(\) ?|[ .-])\d{3}[.-]\d{4}$|^[2-9]\d\d \d{3} \d{4}$/,
  /^1[3-9]\d[ -]?\d{4}[ -]?\d{4}$/,
];

/** Arabic, Persian and full-width digits each start at a multiple of 16. */
function inAscii(text: string): string {
  return text.replace(/[٠-٩۰-۹０-９]/g, (digit) => String(digit.charCodeAt(0) % 16));
}

/** What a phone would dial, or nothing for a date, a sum, a score or any other number. */
export function dialled(text: string): string | undefined {
  const typed = inAscii(text);
  const number = typed.replace(/^(\+.*)\(0\)/, '$1').replace(/[^+\d]/g, '');
  const isPhone = /^\+?\d{9,15}$/.test(number) && DIALLED.some((form) => form.test(typed));
  return isPhone && !DATE.test(typed) ? number : undefined;
}

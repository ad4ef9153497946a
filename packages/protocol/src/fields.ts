import { z } from 'zod';
import { fieldFaults } from './field-faults.ts';
import { limits } from './limits.ts';

const CONTROL = /\p{Cc}/u;
const CONTROL_BUT_LAYOUT = /[^\P{Cc}\t\n\r]/u;
const LONE_SURROGATE = /\p{Cs}/u;

/** People count characters, not UTF-16 units: an emoji is one. */
function fits(value: string, max: number): boolean {
  return value.length <= max || (value.length <= max * 2 && [...value].length <= max);
}

function cleanText(base: z.ZodString, max: number, control: RegExp): z.ZodString {
  return base
    .refine((value) => fits(value, max), fieldFaults.tooLong(max))
    .refine((value) => !control.test(value), fieldFaults.controlCharacters)
    .refine((value) => !LONE_SURROGATE.test(value), fieldFaults.malformedUnicode)
    .meta({ maxLength: max });
}

/** Word processors and slides copy their line and page breaks as these. */
const OTHER_BREAKS = /[\v\f\u0085]/g;

/** Text of any number of lines, kept as typed but for those breaks. */
export function text(max: number): z.ZodString {
  const withBreaks = z.string().overwrite((value) => value.replace(OTHER_BREAKS, '\n'));
  return cleanText(withBreaks, max, CONTROL_BUT_LAYOUT);
}

/** One trimmed line, which may be empty. */
export function line(max: number): z.ZodString {
  return cleanText(z.string().trim().normalize(), max, CONTROL);
}

export const name = line(limits.nameCharacters).min(1, fieldFaults.empty);
export const email = line(254)
  .toLowerCase()
  .regex(/^[^\s@<>,;"]+@[^\s@<>,;"]+$/, fieldFaults.email);
export const password = cleanText(z.string(), limits.passwordCharacters.max, CONTROL);
export const newPassword = password.min(
  limits.passwordCharacters.min,
  fieldFaults.tooShort(limits.passwordCharacters.min),
);

/** The zone's own spelling, or nothing. An offset is no zone: it knows no summer time. */
function spellZone(given: string): string | undefined {
  try {
    const { timeZone } = new Intl.DateTimeFormat('en', { timeZone: given }).resolvedOptions();
    if (!/^[a-z]/i.test(timeZone)) return undefined;
    return timeZone.toLowerCase() === given.toLowerCase() ? timeZone : given;
  } catch {
    return undefined;
  }
}

export const timeZone = line(64)
  .refine(spellZone, {
    error: ({ input }) => fieldFaults.timeZone(String(input).slice(0, 64)),
  })
  .overwrite((given) => spellZone(given) ?? given)
  .meta({ description: 'An IANA name, such as `Europe/Berlin`.' });

export const id = z.int().positive();
export const cursor = z.int().nonnegative();
export const instant = z.union(
  [z.iso.datetime({ offset: true }), z.iso.datetime({ offset: true, precision: -1 })],
  fieldFaults.instant,
);

/** An id in a path or a query string. */
export const idParam = z.coerce.number<number>().int().positive();
export const idParams = z.object({ id: idParam });

export const nothing = z.object({});

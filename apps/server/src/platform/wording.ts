import { describeRepeat } from '@rookery/calendar';
import {
  ApiError,
  type AuditDeeds,
  catalogue,
  type ErrorCode,
  type Errors,
  mention,
  type Phrase,
  type Phrases,
  type Value,
  type ValuesFor,
  type Wording,
} from '@rookery/protocol';
import { IntlMessageFormat } from 'intl-messageformat';

const LOCALE = 'en-GB';
const list = new Intl.ListFormat(LOCALE);
const day = new Intl.DateTimeFormat(LOCALE, {
  weekday: 'short',
  day: 'numeric',
  month: 'short',
  timeZone: 'UTC',
});

const parts: readonly Wording[] = catalogue;
const errors = new Map(parts.flatMap(({ errors = {} }) => Object.entries(errors)));
const deeds = new Map(parts.flatMap(({ audit = {} }) => Object.entries(audit)));
const texts = new Map([
  ...parts.flatMap(({ phrases = {} }) => Object.entries(phrases)),
  ...[...errors, ...deeds].map(([kind, [, text]]) => [kind, text] as const),
]);
const formats = new Map<string, IntlMessageFormat>();

/** Someone's text, in which nothing reads as a mention. */
function literal(text: string): string {
  return text.replaceAll('<@', '<\u200b@');
}

type Escape = (text: string) => string;

/** Gives "Sat 8 May" for a date, and "Sat 8 May, 14:30" for a wall-clock time. */
export function spellLocalTime(localTime: string): string {
  const [date, time] = localTime.split('T');
  const spelled = day.format(new Date(`${date}T00:00Z`));
  return time ? `${spelled}, ${time}` : spelled;
}

function spell(value: Value, escaped: Escape): string | number {
  if (typeof value === 'number') return value;
  if (typeof value !== 'object') return escaped(String(value));
  if ('userId' in value) return mention(value.userId);
  if ('userIds' in value) return list.format(value.userIds.map(mention));
  if ('list' in value) return list.format(value.list.map((each) => String(spell(each, escaped))));
  if ('localTime' in value) return spellLocalTime(value.localTime);
  if ('repeat' in value) return describeRepeat(value.repeat, LOCALE);
  return format(value, escaped);
}

function format({ kind, values }: Phrase, escaped: Escape): string {
  const text = texts.get(kind);
  if (text === undefined) throw new RangeError(`The catalogue has no ${kind}`);
  const known = formats.get(kind) ?? new IntlMessageFormat(text, LOCALE, {}, { ignoreTag: true });
  formats.set(kind, known);
  const spelled = Object.entries(values).map(([name, value]) => [name, spell(value, escaped)]);
  return String(known.format(Object.fromEntries(spelled)));
}

/** A phrase as text, with people as stored mentions. */
export function word(phrase: Phrase): string {
  return format(phrase, literal);
}

/** As `word`, for a stored row. One from an older or a newer release shows the text stored with it. */
export function wordStored<Text>(phrase: Phrase | null | undefined, text: Text): string | Text {
  try {
    return phrase ? word(phrase) : text;
  } catch {
    return text;
  }
}

export function phraseOf<Kind extends keyof Phrases>(
  kind: Kind,
  ...[values]: ValuesFor<Phrases[Kind]>
): Phrase {
  return { kind, values: values ?? {} };
}

/** An audit entry's phrase, with the stable action that it is filed under. */
export interface Deed extends Phrase {
  action: string;
}

export function deedOf<Kind extends keyof AuditDeeds>(
  kind: Kind,
  ...[values]: ValuesFor<AuditDeeds[Kind][1]>
): Deed {
  return { kind, values: values ?? {}, action: deeds.get(kind)?.[0] ?? kind };
}

/** An error from the catalogue. It keeps its phrase, so that it can be worded for its reader. */
export class Refusal extends ApiError {
  readonly phrase: Phrase;

  constructor(code: ErrorCode, phrase: Phrase, retryAfter?: number) {
    super(code, format(phrase, String), retryAfter);
    this.phrase = phrase;
  }

  /** The same refusal, with the seconds after which the request may succeed. */
  retryingAfter(seconds: number): Refusal {
    return new Refusal(this.code, this.phrase, seconds);
  }
}

export function refusal<Kind extends keyof Errors>(
  kind: Kind,
  ...[values]: ValuesFor<Errors[Kind][1]>
): Refusal {
  return new Refusal(errors.get(kind)?.[0] ?? 'INTERNAL', { kind, values: values ?? {} });
}

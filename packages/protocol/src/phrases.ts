import { z } from 'zod';
import type { ErrorCode } from './errors.ts';
import { id } from './fields.ts';

const repeat = z.object({
  start: z.string(),
  end: z.string(),
  timeZone: z.string(),
  rrule: z.string().nullable(),
});
type Repeat = z.infer<typeof repeat>;

/**
 * A value fills a placeholder of a sentence. People are ids, so that no name is stored. A
 * `localTime` is a date such as 2027-05-08, or a wall-clock time such as 2027-05-08T14:30. A
 * `repeat` is a series, which is shown as a description of its rule.
 */
export type Value =
  | string
  | number
  | boolean
  | { userId: number }
  | { userIds: number[] }
  | { list: Value[] }
  | { localTime: string }
  | { repeat: Repeat }
  | Phrase;

/** A sentence as data: its kind in the catalogue, and its values. It is worded when it is shown. */
export interface Phrase {
  kind: string;
  values: Record<string, Value>;
}

const value: z.ZodType<Value> = z.lazy(() =>
  z.union([
    z.string(),
    z.number(),
    z.boolean(),
    z.object({ userId: id }),
    z.object({ userIds: z.array(id) }),
    z.object({ list: z.array(value) }),
    z.object({ localTime: z.string() }),
    z.object({ repeat }),
    phrase,
  ]),
);

export const phrase: z.ZodType<Phrase> = z.object({
  kind: z.string(),
  values: z.record(z.string(), value),
});

/** A feature's part of the catalogue. Each text is an ICU message. A released kind is never reused. */
export interface Wording {
  /** Each refusal's stable code, and its message. */
  errors?: Record<string, readonly [code: ErrorCode, message: string]>;
  /** Each audit entry's stable action, and the rest of a sentence that begins with who did it. */
  audit?: Record<string, readonly [action: `${string}.${string}`, deed: string]>;
  /** System lines, the titles and bodies of notices, and parts of other sentences. */
  phrases?: Record<string, string>;
}

type NameIn<Placeholder extends string> = Placeholder extends `${infer Name},${string}`
  ? NameIn<Name>
  : Placeholder extends '' | `${string}${' ' | '#' | '{' | '.'}${string}`
    ? never
    : Placeholder;

type NamesIn<Text extends string> = Text extends `${string}{${infer Rest}`
  ? (Rest extends `${infer Placeholder}}${string}` ? NameIn<Placeholder> : never) | NamesIn<Rest>
  : never;

/** The arguments that follow a kind: its values, if its text has placeholders. */
export type ValuesFor<Text extends string> = [NamesIn<Text>] extends [never]
  ? []
  : [values: Record<NamesIn<Text>, Value>];

// What the imports of people and of events share.
import { z } from 'zod';
import { text } from '../fields.ts';

const MAX_MAPPING_CHARACTERS = 8000;

function fromJson(json: string, context: z.RefinementCtx): unknown {
  try {
    return JSON.parse(json);
  } catch {
    context.addIssue({ code: 'custom', message: 'must be a JSON object' });
    return z.NEVER;
  }
}

/** The query that says how to read a sheet, whose columns can each stand for a `field`. */
export function sheetOptions<Field extends z.ZodType<string, string>>(field: Field) {
  return {
    /** The answer to `AMBIGUOUS_DATES`. */
    dateOrder: z.enum(['dmy', 'mdy']).optional(),
    columns: text(MAX_MAPPING_CHARACTERS)
      .meta({
        description:
          "A JSON object from a column's `name`, or its position as `#3`, to a `field` as in the reply's `columns`. Null leaves the column out.",
      })
      .transform(fromJson)
      .pipe(z.record(z.string(), field.nullable()))
      .optional(),
    /** A sheet that lacks a needed column is then not refused, but answered with `missing`. */
    reportMissing: z.stringbool().default(false),
  };
}

/** What a reply says of how its sheet was read. */
export function sheetReport<Field extends z.ZodType<string, string>>(field: Field) {
  return {
    /** What each filled column was taken for. A calendar has none. */
    columns: z.array(z.object({ name: z.string(), field: field.nullable(), sample: z.string() })),
    /** With `reportMissing`: which column has to be chosen before there are any rows. */
    missing: z.string().optional(),
    warnings: z.array(z.string()),
  };
}

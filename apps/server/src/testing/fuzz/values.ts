import fc from 'fast-check';
import { z } from 'zod';
import { awkwardNumbers, awkwardTexts, calendarFile, formedTexts } from './samples.ts';

type Schema = z.core.JSONSchema.JSONSchema;

/** Where a value goes, and what a request that succeeds has there. */
interface Place {
  name: string;
  usual: unknown;
  /** Of things that exist in the tenant, of any kind. */
  ids: number[];
}

const misfit = fc.constantFrom<unknown>(null, true, 7, '7', 'x', [], [[]], [null], {}, { a: 1 });

function weighted(...choices: [number, fc.Arbitrary<unknown>][]): fc.Arbitrary<unknown> {
  return fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
}

function texts({ maxLength = 300 }: Schema, { name }: Place): fc.Arbitrary<unknown> {
  const longest = ['x', '😀', 'a ', '\u0344'].map((unit) => unit.repeat(maxLength));
  const free = weighted(
    [4, fc.constantFrom(...awkwardTexts)],
    [3, fc.string({ unit: 'grapheme', minLength: 1 })],
    [1, fc.string({ unit: 'binary' })],
    [1, fc.constantFrom(...longest, 'x'.repeat(maxLength + 1))],
  );
  const formed = formedTexts.find(([field]) => field.test(name))?.[1];
  return formed ? weighted([8, fc.constantFrom(...formed)], [1, free]) : free;
}

function numbers({ minimum = 1, maximum = 1 }: Schema, place: Place): fc.Arbitrary<unknown> {
  return weighted(
    [4, fc.constantFrom(...(/ids?$/i.test(place.name) ? place.ids : [1, 2, 3, 60]))],
    [2, fc.constantFrom(minimum, maximum)],
    [1, fc.constantFrom(minimum - 1, maximum + 1, ...awkwardNumbers)],
  );
}

function lists({ items, maxItems = 10 }: Schema, place: Place): fc.Arbitrary<unknown> {
  const usual = Array.isArray(place.usual) ? place.usual[0] : undefined;
  const item = valuesOf(Array.isArray(items) ? items[0] : items, { ...place, usual });
  const full = fc
    .tuple(item, fc.constantFrom(maxItems, maxItems + 1))
    .map(([one, length]) => Array(length).fill(one));
  return weighted([8, fc.array(item, { maxLength: 3 })], [1, full]);
}

/** Most fields stay as they are, so that a change gets past the checks on the others. */
function objects({ properties = {}, required = [] }: Schema, place: Place): fc.Arbitrary<unknown> {
  const usuals = new Map(Object.entries(place.usual ?? {}));
  const fields = Object.entries(properties).map(([name, schema], _, { length }) => {
    const usual = usuals.get(name);
    const other = valuesOf(schema, { ...place, name, usual });
    if (usual === undefined && required.includes(name)) return [name, other];
    return [name, weighted([length, fc.constant(usual)], [2, other])];
  });
  return fc.record(Object.fromEntries(fields));
}

function fitting(schema: Schema, place: Place): fc.Arbitrary<unknown> {
  const { type, anyOf = Array.isArray(type) && type.map((one) => ({ ...schema, type: one })) } =
    schema;
  if (anyOf) return fc.oneof(...anyOf.map((one) => fitting(one, place)));
  if (schema.enum) return fc.constantFrom(...schema.enum);
  if (schema.const !== undefined) return fc.constant(schema.const);
  if (type === 'string') return texts(schema, place);
  if (type === 'integer' || type === 'number') return numbers(schema, place);
  if (type === 'array') return lists(schema, place);
  if (type === 'object') return objects(schema, place);
  return type === 'boolean' ? fc.boolean() : fc.constant(null);
}

function valuesOf(schema: Schema | boolean | undefined, place: Place): fc.Arbitrary<unknown> {
  if (typeof schema !== 'object') return misfit;
  return weighted([20, fitting(schema, place)], [1, misfit]);
}

/** Values that fit a schema or nearly do, as variations on one that is known to succeed. */
export function variationsOf(
  schema: z.ZodType | undefined,
  usual: unknown,
  ids: number[],
): fc.Arbitrary<unknown> {
  if (!schema) return fc.constant(undefined);
  const described = z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' });
  return valuesOf(described, { name: '', usual, ids });
}

/** A good file or a calendar, with a few stretches of bytes replaced, under any name. */
export function damaged(good: Buffer): fc.Arbitrary<File> {
  const patch = fc.constantFrom(...awkwardTexts, ...'09,;:"-', '9999', '0000');
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), patch), { maxLength: 2 });
  return fc
    .tuple(fc.constantFrom(good, Buffer.from(calendarFile)), edits, patch)
    .map(([original, changes, name]) => {
      let bytes = original;
      for (const [place, length, text] of changes) {
        const at = place % bytes.length;
        bytes = Buffer.concat([
          bytes.subarray(0, at),
          Buffer.from(text),
          bytes.subarray(at + length),
        ]);
      }
      return new File([new Uint8Array(bytes)], name);
    });
}

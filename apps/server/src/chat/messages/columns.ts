import { fields, type Message, message } from '@rookery/protocol';
import { z } from 'zod';
import type { Json } from '../../platform/index.ts';

/**
 * Each optional field of the protocol's message is a column of the same name, and the SQL that
 * writes, reads and clears them is made from this list. A new one needs only its migration.
 */
export interface Part {
  field: string;
  column: string;
  type: 'timestamptz' | 'bigint' | 'bigint[]' | 'boolean' | 'text' | 'jsonb';
}

type PartName = { [F in keyof Message]-?: undefined extends Message[F] ? F : never }[keyof Message];
type ColumnOf<Name, Value> = Name extends `${string}At`
  ? Date | null
  : Value extends number | number[] | string | boolean
    ? Value | null
    : Json<Value | null>;
export type PartColumns = { [Name in PartName]: ColumnOf<Name, NonNullable<Message[Name]>> };

function typeOf(schema: z.core.$ZodType): Part['type'] {
  if (schema === fields.instant) return 'timestamptz';
  if (schema === fields.id) return 'bigint';
  if (schema instanceof z.ZodArray && schema.element === fields.id) return 'bigint[]';
  if (schema instanceof z.ZodLiteral) return 'boolean';
  return schema instanceof z.ZodString ? 'text' : 'jsonb';
}

export const parts: Part[] = Object.entries(message.shape).flatMap(([field, schema]) => {
  if (!(schema instanceof z.ZodOptional)) return [];
  const column = field.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
  return { field, column, type: typeOf(schema.unwrap()) };
});

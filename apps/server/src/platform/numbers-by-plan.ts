import { type Plan, plans } from '@rookery/protocol';
import { z } from 'zod';

type NumbersByPlan = Partial<Record<Plan, number>>;

const ENTRY = new RegExp(`^(${plans.join('|')})\\s*=\\s*(\\d{1,9})$`);

/** Reads a variable such as `chat=50,team=500`. */
export const numbersByPlan: z.ZodType<NumbersByPlan> = z
  .string()
  .transform((list) => list.split(',').map((entry) => ENTRY.exec(entry.trim())))
  .refine(
    (entries) => entries.every(Boolean),
    'must give plans a whole number each, such as chat=50,brand=200,team=500',
  )
  .transform((entries) =>
    Object.fromEntries(entries.map((entry) => [entry?.[1], Number(entry?.[2])])),
  )
  .default({});

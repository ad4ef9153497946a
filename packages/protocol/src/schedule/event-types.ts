import { z } from 'zod';
import type { Endpoints } from '../endpoint.ts';
import { id, idParams, name, nothing } from '../fields.ts';

const typeFields = z.object({
  name,
  colour: z.string().regex(/^#[\da-f]{6}$/i, 'must be a colour like #1a73e8'),
  /** The length that a new event of this type starts with. */
  minutes: z.int().min(1).max(10_080),
});
export type EventKindFields = z.infer<typeof typeFields>;

/** An event's type, such as Game. `EventType` is taken: it names the events of the change log. */
export const eventKind = typeFields.extend({ id, isDefault: z.boolean() });
export type EventKind = z.infer<typeof eventKind>;

export const eventTypeEndpoints = {
  'GET /api/schedule/types': {
    summary: 'List the event types, the default first',
    access: 'member',
    plan: 'schedule',
    reply: z.object({ types: z.array(eventKind) }),
  },
  'POST /api/schedule/types': {
    summary: 'Add an event type',
    access: 'manager',
    plan: 'schedule',
    body: typeFields,
    reply: z.object({ type: eventKind }),
  },
  'PATCH /api/schedule/types/:id': {
    summary: 'Change an event type. The default one keeps its name',
    access: 'manager',
    plan: 'schedule',
    params: idParams,
    body: typeFields.partial(),
    reply: z.object({ type: eventKind }),
  },
  'DELETE /api/schedule/types/:id': {
    summary: 'Delete an event type, whose events get the default one',
    access: 'manager',
    plan: 'schedule',
    params: idParams,
    reply: nothing,
  },
} as const satisfies Endpoints;

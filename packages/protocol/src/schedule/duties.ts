import { z } from 'zod';
import type { Endpoints } from '../endpoint.ts';
import { id, idParam, idParams, name, nothing } from '../fields.ts';
import { limits } from '../limits.ts';
import { recurrenceId } from './occurrences.ts';

const dutyFields = z.object({ title: name, places: z.int().min(1).max(limits.dutyPlaces) });
const newDuty = dutyFields.extend({ recurrenceId, kind: z.enum(['task', 'lift']) });
export type NewDuty = z.infer<typeof newDuty>;

/** A task that people take on, or a lift in which they take seats. Only a lift has a driver. */
export const duty = dutyFields.extend({ id, driverId: id.nullable(), userIds: z.array(id) });
export type Duty = z.infer<typeof duty>;

const onDuty = { access: 'member', plan: 'schedule', params: idParams, reply: nothing } as const;
const onPlace = { ...onDuty, params: idParams.extend({ userId: idParam }) } as const;

export const dutyEndpoints = {
  'POST /api/schedule/events/:id/duties': {
    ...onDuty,
    summary: 'Add a task to a date as its coach, or offer a lift as its driver',
    body: newDuty,
    reply: z.object({ duty }),
  },
  'PATCH /api/schedule/duties/:id': {
    ...onDuty,
    summary: 'Change a duty, as the coach or its driver',
    body: dutyFields,
  },
  'DELETE /api/schedule/duties/:id': {
    ...onDuty,
    summary: 'Remove a duty, as the coach or its driver. Those who had a place are told',
  },
  'PUT /api/schedule/duties/:id/places/:userId': {
    ...onPlace,
    summary: 'Take a place for yourself or your child, or give one as the coach or the driver',
  },
  'DELETE /api/schedule/duties/:id/places/:userId': { ...onPlace, summary: 'Free a place' },
} as const satisfies Endpoints;

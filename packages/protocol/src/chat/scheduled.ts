import { z } from 'zod';
import type { Endpoints } from '../endpoint.ts';
import { id, idParams, instant, nothing } from '../fields.ts';
import { textDraft } from './messages.ts';

/** Only its author sees it. It has no files, since an upload waits only a day for its message. */
const scheduledMessage = z.object({
  id,
  groupId: id,
  content: z.string(),
  replyToId: id.optional(),
  threadId: id.optional(),
  alsoInConversation: z.boolean().optional(),
  sendAt: instant,
  /** Why it could not be sent when its time came. It stays until its author deals with it. */
  refusal: z.string().optional(),
});
export type ScheduledMessage = z.infer<typeof scheduledMessage>;

const one = z.object({ scheduled: scheduledMessage });

export const scheduledEndpoints = {
  'POST /api/scheduled-messages': {
    summary: 'Send a message later, under the rules that hold then',
    access: 'member',
    body: textDraft.safeExtend({ groupId: id, sendAt: instant }),
    reply: one,
  },
  'GET /api/scheduled-messages': {
    summary: 'List your messages that wait to be sent, or could not be, the soonest first',
    access: 'member',
    reply: z.object({ scheduled: z.array(scheduledMessage) }),
  },
  'PATCH /api/scheduled-messages/:id': {
    summary: 'Give a waiting or refused message another time. One in the past means now',
    access: 'member',
    params: idParams,
    body: z.object({ sendAt: instant }),
    reply: one,
  },
  'DELETE /api/scheduled-messages/:id': {
    summary: 'Take back a message that has not been sent',
    access: 'member',
    params: idParams,
    reply: nothing,
  },
} as const satisfies Endpoints;

export const scheduledEvents = {
  /** Your list of scheduled messages is different. */
  'scheduled:changed': nothing,
};

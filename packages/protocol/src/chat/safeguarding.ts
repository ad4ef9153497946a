import { z } from 'zod';
import type { Endpoints } from '../endpoint.ts';
import { id, idParam, idParams, nothing } from '../fields.ts';
import { limits } from '../limits.ts';

/** Someone under 18, with some of their guardians. */
const minorWithGuardians = z.object({ minorId: id, guardianIds: z.array(id) });
export type MinorWithGuardians = z.infer<typeof minorWithGuardians>;

/** The minors who need a guardian, each with the guardians who could be added. */
const missing = z.array(minorWithGuardians);

const conversationSafeguarding = z.object({
  /** Why nobody can post, and how to mend it. Null while the rules hold. */
  refusal: z.string().nullable(),
  missing,
  /** The minors whose guardians are in this direct or private conversation. */
  accompanied: z.array(minorWithGuardians),
  /** Whether the welfare officers can read what is edited or deleted here. */
  keepsOriginals: z.boolean(),
});
export type ConversationSafeguarding = z.infer<typeof conversationSafeguarding>;

const onPerson = {
  access: 'member',
  params: z.object({ userId: idParam }),
  reply: nothing,
} as const;

export const safeguardingEndpoints = {
  'POST /api/safeguarding/check': {
    summary: 'Which guardians a private conversation between you and these people would need',
    access: 'member',
    body: z.object({ userIds: z.array(id).max(limits.membersPerRequest) }),
    reply: z.object({ missing }),
  },
  'GET /api/groups/:id/safeguarding': {
    summary: 'How the safeguarding rules bear on a conversation',
    access: 'member',
    params: idParams,
    reply: conversationSafeguarding,
  },
  'POST /api/groups/:id/guardians': {
    summary: 'Add the guardians that a private group lacks. Any of its members may',
    access: 'member',
    params: idParams,
    reply: nothing,
  },
  'GET /api/blocks': {
    summary: 'List the people whom you have blocked',
    access: 'member',
    reply: z.object({ userIds: z.array(id) }),
  },
  'PUT /api/blocks/:userId': {
    ...onPerson,
    summary: 'Stop someone from writing to you directly, mentioning you or adding you to a group',
  },
  'DELETE /api/blocks/:userId': { ...onPerson, summary: 'Unblock someone' },
} as const satisfies Endpoints;

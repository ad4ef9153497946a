import { z } from 'zod';
import type { Command, Endpoints } from '../endpoint.ts';
import { cursor, id, nothing } from '../fields.ts';
import { me, user } from '../people/users.ts';
import { workspace } from '../workspace/workspace.ts';
import { myConversation, watched } from './conversations.ts';

/** Lists are ordered by id. */
const snapshot = z.object({
  cursor,
  me,
  workspace,
  users: z.array(user),
  groups: z.array(myConversation),
});
export type Snapshot = z.infer<typeof snapshot>;

export const syncEndpoints = {
  'GET /api/sync': {
    summary: 'Everything a client starts from, consistent with `cursor`',
    access: 'member',
    query: z.object({
      /** With `needed`, `users` holds only the caller and those whom the conversations show. */
      users: z.enum(['all', 'needed']).default('all'),
    }),
    reply: snapshot,
  },
} as const satisfies Endpoints;

export const handshake = z.object({
  token: z.string().nullish(),
  cursor: cursor.nullish(),
  watch: watched.nullish(),
});

export const presenceCommands = {
  /** Shows that the connection is alive. */
  ping: { body: nothing, reply: nothing },
  'users:online': { body: nothing, reply: z.object({ userIds: z.array(id) }) },
} as const satisfies Record<string, Command>;

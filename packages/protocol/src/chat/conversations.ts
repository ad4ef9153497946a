import { z } from 'zod';
import type { Command, Endpoints } from '../endpoint.ts';
import { cursor, id, idParam, idParams, instant, line, name, nothing } from '../fields.ts';
import { limits } from '../limits.ts';
import { message } from './messages.ts';

export const groupType = z.enum(['public', 'private', 'direct', 'managed']);
export type ConversationType = z.infer<typeof groupType>;

/** A conversation, as all its members see it. */
export const group = z.object({
  id,
  type: groupType,
  /** Empty for a direct conversation. */
  name: z.string(),
  description: z.string(),
  /** Only private groups have one. Admins run channels. */
  ownerId: id.nullable(),
  /** Only admins post in such a channel, and nobody in such a direct conversation. */
  readOnly: z.boolean(),
  isDefault: z.boolean(),
  /** Empty for a channel, which holds everyone who has not left it. */
  memberIds: z.array(id),
  /** Only a managed conversation has this. A team's coaches moderate its own conversation. */
  coachIds: z.array(id).optional(),
  createdAt: instant,
});
export type Conversation = z.infer<typeof group>;

/** A conversation with one member's own state. */
export const myConversation = group.extend({
  favourite: z.boolean(),
  lastReadId: cursor,
  /** Ids rather than counts, so that applying an event twice changes nothing. */
  unreadIds: z.array(id),
  unreadCount: z.int(),
  unreadMentionIds: z.array(id),
  mentionCount: z.int(),
  /** The message that the member has marked as unread, to come back to. The counts leave it out. */
  markedUnreadId: id.optional(),
  /** Replies that show only in their threads are passed over, here and in what is unread. */
  lastMessage: message.nullable(),
});
export type MyConversation = z.infer<typeof myConversation>;

const readPosition = z.object({ groupId: id, userId: id, messageId: cursor });
export type ReadPosition = z.infer<typeof readPosition>;

const memberIds = z.array(id).max(limits.membersPerRequest);
const description = line(limits.descriptionCharacters);
const oneConversation = z.object({ group });
const positions = z.object({ positions: z.array(readPosition) });
const onConversation = { access: 'member', params: idParams } as const;

export const conversationEndpoints = {
  'POST /api/groups': {
    summary: 'Start a conversation. A direct one that exists already is returned',
    access: 'member',
    body: z
      .object({
        type: groupType.exclude(['managed']),
        name: line(limits.nameCharacters).nullish(),
        description: description.default(''),
        readOnly: z.boolean().default(false),
        memberIds: memberIds.default([]),
      })
      .refine((body) => body.type === 'direct' || body.name, {
        path: ['name'],
        message: 'must not be empty',
      }),
    reply: oneConversation,
  },
  'PATCH /api/groups/:id': {
    ...onConversation,
    summary: 'Rename, describe or hand over a conversation, or make a channel read-only',
    body: z.object({ name, description, ownerId: id, readOnly: z.boolean() }).partial(),
    reply: oneConversation,
  },
  'DELETE /api/groups/:id': {
    ...onConversation,
    summary: 'Delete a conversation with its messages and files',
    reply: nothing,
  },
  'POST /api/groups/:id/members': {
    ...onConversation,
    summary: 'Add people to a private group',
    body: z.object({ userIds: memberIds.min(1) }),
    reply: oneConversation,
  },
  'DELETE /api/groups/:id/members/:userId': {
    ...onConversation,
    summary: 'Remove someone, or leave. An owner who leaves hands over to the longest member',
    params: idParams.extend({ userId: idParam }),
    reply: nothing,
  },
  'GET /api/groups/left': {
    summary: 'List the channels that you have left',
    access: 'member',
    reply: z.object({ groups: z.array(group) }),
  },
  'POST /api/groups/:id/join': {
    ...onConversation,
    summary: 'Rejoin a channel',
    reply: oneConversation,
  },
  'PUT /api/groups/:id/unread': {
    ...onConversation,
    summary: 'Mark a conversation as unread from a message on, or with null take the mark off',
    body: z.object({ messageId: id.nullable() }),
    reply: nothing,
  },
  'PUT /api/groups/:id/favourite': {
    ...onConversation,
    summary: 'Mark or unmark a favourite',
    body: z.object({ favourite: z.boolean() }),
    reply: nothing,
  },
  'PUT /api/groups/:id/read': {
    ...onConversation,
    summary: 'Move your read position, which only goes forward',
    body: z.object({ messageId: id }),
    reply: z.object({ position: readPosition }),
  },
  'GET /api/groups/:id/read-positions': {
    ...onConversation,
    summary:
      'How far each member has read, or with `from` only those who have reached that message',
    query: z.object({ from: idParam.optional() }),
    reply: positions,
  },
  'GET /api/read-positions': {
    summary: 'How far you have read. These are not replayed, so fetch them after a reconnect',
    access: 'member',
    reply: positions,
  },
} as const satisfies Endpoints;

/** The conversations of which a socket hears other people's read positions. */
export const watched = z.union([z.literal('all'), z.array(id)]);
export type Watched = z.infer<typeof watched>;

export const conversationCommands = {
  /** Repeat it every 3 seconds while the person types. */
  typing: { body: z.object({ groupId: id }), reply: nothing },
  /** Answered once it is stored. Wait about `nextInMs` before the conversation's next one. */
  'read:mark': {
    body: z.object({ groupId: id, messageId: id }),
    reply: z.object({ position: readPosition, nextInMs: z.int() }),
  },
  /** Replaces what this socket watches. Your own positions arrive in any case. */
  'read:watch': { body: z.object({ groupIds: watched }), reply: nothing },
} as const satisfies Record<string, Command>;

export const conversationEvents = {
  /** You are now a member. What was posted before counts as read. */
  'group:joined': group,
  'group:updated': group,
  /** You left or were removed, or the conversation was deleted. */
  'group:left': z.object({ id }),
  'group:favourite': z.object({ id, favourite: z.boolean() }),
  'group:marked': z.object({ id, markedUnreadId: id.optional() }),
};

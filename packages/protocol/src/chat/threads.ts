import { z } from 'zod';
import type { Endpoints } from '../endpoint.ts';
import { id, idParam, idParams, nothing } from '../fields.ts';
import { historyPage, historyPlace, message } from './messages.ts';

/** A thread has the id of its root message. */
export const threadAddress = z.object({ id, groupId: id });
export type ThreadAddress = z.infer<typeof threadAddress>;

const unreadThread = threadAddress.extend({ unreadCount: z.int(), firstUnreadId: id });
export type UnreadThread = z.infer<typeof unreadThread>;

const followedThread = threadAddress.extend({
  /** Null if it is older than the caller's view of the conversation, or has expired. */
  root: message.nullable(),
  lastReply: message,
});
export type FollowedThread = z.infer<typeof followedThread>;

/** The id of any reply stands for its root's. */
const onThread = { access: 'member', params: idParams } as const;

export const threadEndpoints = {
  'GET /api/messages/:id/thread': {
    ...onThread,
    summary: 'Read a page of the replies to a message, in the way of a page of history',
    query: historyPlace,
    reply: historyPage,
  },
  'GET /api/messages/:id/thread/follow': {
    ...onThread,
    summary: 'Whether you follow a thread',
    reply: z.object({ isFollowing: z.boolean() }),
  },
  'PUT /api/messages/:id/thread/follow': {
    ...onThread,
    summary: 'Follow a thread, so that its further replies are unread for you and notify you',
    reply: nothing,
  },
  'DELETE /api/messages/:id/thread/follow': {
    ...onThread,
    summary: 'Stop following a thread, until you reply or are mentioned in it',
    reply: nothing,
  },
  'PUT /api/messages/:id/thread/read': {
    ...onThread,
    summary: 'Move your read position in a thread, which only goes forward',
    body: z.object({ messageId: id }),
    reply: nothing,
  },
  'GET /api/inbox/threads': {
    summary: 'List the threads that you follow, the one with the latest reply first',
    access: 'member',
    query: z.object({ before: idParam.optional() }),
    reply: z.object({
      threads: z.array(followedThread),
      /** The `before` of the next page, if there is one. */
      next: id.nullable(),
    }),
  },
  'GET /api/inbox/threads/unread': {
    summary: 'List the threads that you follow and that have unread replies',
    access: 'member',
    reply: z.object({ threads: z.array(unreadThread) }),
  },
} as const satisfies Endpoints;

export const threadEvents = {
  /** A thread that you follow has other replies now, or you have read, followed or left it. */
  'thread:changed': z.object({ id }),
};

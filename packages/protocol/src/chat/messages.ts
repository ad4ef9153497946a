import { z } from 'zod';
import type { Command, Endpoints } from '../endpoint.ts';
import { id, idParam, idParams, instant, line, text } from '../fields.ts';
import { upload } from '../files/uploads.ts';
import { limits } from '../limits.ts';
import { phrase } from '../phrases.ts';
import { announcement, announcementEndpoints } from './announcements.ts';

const reaction = z.object({ emoji: z.string(), userIds: z.array(id) });
export type Reaction = z.infer<typeof reaction>;

/** The question is the message's content. */
const poll = z.object({
  options: z.array(z.object({ text: z.string(), voterIds: z.array(id) })),
  multiple: z.boolean(),
  closed: z.boolean(),
});
export type Poll = z.infer<typeof poll>;

const linkPreview = z.object({
  url: z.string(),
  title: z.string(),
  description: z.string().optional(),
  siteName: z.string().optional(),
  /** Our own copy, so that the reader's browser never contacts the linked site. */
  image: upload.optional(),
});
export type LinkPreview = z.infer<typeof linkPreview>;

/** The scheduled event that a system line is about. */
const eventCard = z.object({ eventId: id, recurrenceId: z.string().optional() });
export type EventCard = z.infer<typeof eventCard>;

/** What shows of a thread under its root. Deleted replies are not counted. */
const threadSummary = z.object({
  replyCount: z.int(),
  lastReplyAt: instant,
  /** A few of those who replied, the latest first. */
  userIds: z.array(id),
});
export type ThreadSummary = z.infer<typeof threadSummary>;

/** Empty parts are left out, because each byte here is sent to every member. */
export const message = z.object({
  /** The `seq` of the message's `message:new` event, so it rises in commit order. */
  id,
  groupId: id,
  userId: id,
  clientId: z.string().nullable(),
  /** Light Markdown, with mentions as `<@12>` and `<@everyone>`. Null once deleted. */
  content: z.string().nullable(),
  createdAt: instant,
  /** A line that Rookery wrote about what `userId` did. Plain text, apart from mentions. */
  system: z.literal(true).optional(),
  /** A system line as data, which `content` words in English. Older lines have none. */
  line: phrase.optional(),
  card: eventCard.optional(),
  editedAt: instant.optional(),
  pinnedAt: instant.optional(),
  /** Those who join a team later see a pin that has this. Pins of older releases do not have it. */
  pinnedBy: id.optional(),
  /** Read the original with `GET /api/messages/:id`, which checks access for each reader. */
  replyToId: id.optional(),
  /** The root of the thread that this message replies in. */
  threadId: id.optional(),
  /** A reply in a thread that shows in the conversation as well. */
  alsoInConversation: z.literal(true).optional(),
  /** Only the root of a thread has it, and keeps it when it is deleted. */
  thread: threadSummary.optional(),
  forwarded: z.literal(true).optional(),
  mentionIds: z.array(id).optional(),
  mentionsEveryone: z.literal(true).optional(),
  attachments: z.array(upload).optional(),
  reactions: z.array(reaction).optional(),
  poll: poll.optional(),
  announcement: announcement.optional(),
  preview: linkPreview.optional(),
});
export type Message = z.infer<typeof message>;

const content = text(limits.messageCharacters);

/** A repeat with the same id returns the first result. */
const clientId = z.guid('must be a UUID').toLowerCase().nullish();

const written = z.object({
  /** `@Name` and `<@12>` both become mentions. */
  content: content.default(''),
  clientId,
  replyToId: id.nullish(),
  /** The message to reply to in a thread. The id of a reply stands for its root's. */
  threadId: id.nullish(),
  /** With `threadId`. A reply that mentions everyone goes to the conversation in any case. */
  alsoInConversation: z.boolean().optional(),
});
const notEmpty = { path: ['content'], message: 'must not be empty' };

export const textDraft = written.refine((body) => body.content.trim() !== '', notEmpty);

const draft = written
  .extend({
    uploadIds: z
      .array(id)
      .max(limits.messageAttachments, `must be at most ${limits.messageAttachments} attachments`)
      .optional(),
    poll: z
      .object({
        options: z
          .array(line(limits.nameCharacters).min(1, 'must not be empty'))
          .min(2)
          .max(limits.pollOptions),
        multiple: z.boolean().default(false),
      })
      .optional(),
  })
  .refine((body) => body.content.trim() !== '' || (!body.poll && body.uploadIds?.length), notEmpty);
export type Draft = z.input<typeof draft>;

const groupParams = z.object({ groupId: idParam });
const oneMessage = z.object({ message });
const onMessage = { access: 'member', params: idParams, reply: oneMessage } as const;
const emojiParams = idParams.extend({
  emoji: line(16).refine(
    (value) => /^\p{RGI_Emoji}$/v.test(value) || /^\p{RGI_Emoji}$/v.test(`${value}\ufe0f`),
    'must be one emoji',
  ),
});

export const historyPlace = z
  .object({
    before: idParam.optional(),
    after: z.coerce.number<number>().int().nonnegative().optional(),
    around: idParam.optional(),
    limit: idParam.max(limits.historyPage, `must be at most ${limits.historyPage}`).default(50),
  })
  .refine(
    ({ before, after, around }) => [before, after, around].filter(Number.isInteger).length < 2,
    'give only one of before, after and around',
  );

export const historyPage = z.object({
  messages: z.array(message),
  /** There are older messages. */
  hasMore: z.boolean(),
  hasNewer: z.boolean(),
});

export const messageEndpoints = {
  ...announcementEndpoints,
  'POST /api/messages/group/:groupId': {
    summary: 'Send a message. It is committed before the reply',
    access: 'member',
    params: groupParams,
    body: draft,
    reply: oneMessage,
  },
  'GET /api/messages/group/:groupId': {
    summary: 'Read a page of history, oldest first: the newest, or before, after or around an id',
    access: 'member',
    params: groupParams,
    query: historyPlace.safeExtend({
      /** With `collapsed`, replies that show only in their threads are left out. */
      threads: z.enum(['inline', 'collapsed']).optional(),
    }),
    reply: historyPage,
  },
  'GET /api/messages/group/:groupId/pins': {
    summary: 'List pinned messages, the latest pin first',
    access: 'member',
    params: groupParams,
    reply: z.object({ messages: z.array(message) }),
  },
  'GET /api/messages/:id': { ...onMessage, summary: 'Read one message' },
  'PATCH /api/messages/:id': {
    ...onMessage,
    summary: 'Edit your own message',
    body: z.object({ content }),
  },
  'DELETE /api/messages/:id': { ...onMessage, summary: 'Delete a message; a marker remains' },
  'POST /api/messages/:id/forward': {
    ...onMessage,
    summary: 'Send a copy of a message, with its files, to a conversation. It notifies no mention',
    body: z.object({ groupId: id, clientId }),
  },
  'PUT /api/messages/:id/reactions/:emoji': {
    ...onMessage,
    summary: 'React to a message',
    params: emojiParams,
  },
  'DELETE /api/messages/:id/reactions/:emoji': {
    ...onMessage,
    summary: 'Take a reaction back',
    params: emojiParams,
  },
  'PUT /api/messages/:id/pin': { ...onMessage, summary: 'Pin a message; for those who may post' },
  'DELETE /api/messages/:id/pin': { ...onMessage, summary: 'Unpin a message' },
  'PUT /api/messages/:id/vote': {
    ...onMessage,
    summary: 'Replace your votes in a poll, by option index',
    body: z.object({ options: z.array(z.int().nonnegative()).max(limits.pollOptions) }),
  },
  'POST /api/messages/:id/close-poll': {
    ...onMessage,
    summary: 'Close a poll; for those who may delete it',
  },
} as const satisfies Endpoints;

export const messageCommands = {
  'message:send': { body: draft.safeExtend({ groupId: id }), reply: oneMessage },
} as const satisfies Record<string, Command>;

export const messageEvents = {
  'message:new': message,
  'message:updated': message,
  'message:deleted': message,
  /** A pin from before you joined a team has changed. `message` is null once it is not pinned. */
  'pin:changed': z.object({ id, groupId: id, message: message.nullable() }),
};

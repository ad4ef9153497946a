import { z } from 'zod';
import { message } from '../chat/messages.ts';
import type { Endpoints } from '../endpoint.ts';
import { id, idParam, idParams, instant, line, nothing, timeZone } from '../fields.ts';

/** Something that a person is told outside any conversation. */
const notice = z.object({
  id,
  kind: z.enum(['reminder', 'nudge', 'event', 'waitlist', 'contact', 'request', 'report']),
  title: z.string(),
  body: z.string(),
  /**
   * When its event starts: an instant, or the date of an all-day one. `body` says so up to its first
   * " · ", on the event's own clock, for readers that cannot do better.
   */
  start: z.string().nullable(),
  /** What `body` says besides the time, which may be nothing. Older notices lack it. */
  details: z.string().optional(),
  /** The path of the screen that it is about. */
  url: z.string(),
  createdAt: instant,
  isRead: z.boolean(),
});
export type Notice = z.infer<typeof notice>;

const clockTime = z.iso.time({ precision: -1, error: 'must be a time such as 22:00' });
const quietHours = z
  .object({ from: clockTime, until: clockTime })
  .refine(({ from, until }) => from !== until, 'must not start and end at the same time');
export type QuietHours = z.infer<typeof quietHours>;

const level = z.enum(['all', 'mentions', 'muted']);
export type NotificationLevel = z.infer<typeof level>;

const settings = z.object({
  /** Pushes wait for the end of these. */
  quietHours: quietHours.nullable(),
  timeZone: z.string(),
  /** Whether mail stands in while no device has push. Null where the server sends no mail. */
  byMail: z.boolean().nullable(),
  /** The conversations that are not at `all`, each until it goes back to that. */
  levels: z.array(z.object({ groupId: id, level, until: instant.nullable() })),
});
export type NotificationSettings = z.infer<typeof settings>;

const page = z.object({ before: idParam.optional() });
const byLink = { access: 'anyHost', params: z.object({ token: line(200) }) } as const;

export const notificationEndpoints = {
  'GET /api/inbox/mentions': {
    summary: 'List the messages that mention you, newest first',
    access: 'member',
    query: page,
    reply: z.object({ messages: z.array(message), hasMore: z.boolean() }),
  },
  'GET /api/inbox/notices': {
    summary: 'List your reminders and other notices, newest first',
    access: 'member',
    query: page,
    reply: z.object({ notices: z.array(notice), hasMore: z.boolean(), unreadCount: z.int() }),
  },
  'POST /api/inbox/notices/read': {
    summary: 'Mark your notices as read, up to an id',
    access: 'member',
    body: z.object({ upTo: id }),
    reply: nothing,
  },
  'GET /api/notifications/settings': {
    summary: 'Read your notification settings',
    access: 'member',
    reply: settings,
  },
  'PATCH /api/notifications/settings': {
    summary: 'Change your quiet hours, their time zone, or whether you get mail',
    access: 'member',
    body: z
      .object({
        quietHours: quietHours.nullable(),
        timeZone,
        byMail: z.boolean(),
      })
      .partial(),
    reply: settings,
  },
  'PUT /api/groups/:id/notifications': {
    summary: 'Choose what a conversation notifies you of, for good or until a time',
    access: 'member',
    params: idParams,
    body: z.object({ level, until: instant.nullish() }),
    reply: settings,
  },
  'POST /api/unsubscribe/:token': {
    ...byLink,
    summary: 'Stop notification mail in one click (RFC 8058), by the token in one',
    reply: nothing,
  },
  'GET /api/unsubscribe/:token': { ...byLink, summary: 'Go to the page that stops the mail' },
} as const satisfies Endpoints;

/** Each says only that something changed. Fetch it for the rest. */
export const notificationEvents = {
  'notice:new': z.object({ id }),
  'notice:read': z.object({ id }),
  'notifications:updated': z.object({ id }),
};

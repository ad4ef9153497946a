import { z } from 'zod';
import type { Command, Endpoints } from '../endpoint.ts';
import { id, instant, nothing, timeZone } from '../fields.ts';

/** What a push carries to the service worker. */
export interface PushPayload {
  title: string;
  body: string;
  /** The path that a tap opens. */
  url: string;
  /** These two mean the same as in a notice. */
  start?: string;
  details?: string;
  /** A notification replaces the one with the same tag. */
  tag: string;
  /** The message or notice. A push that is delivered twice has the same id both times. */
  id: number;
  /** Unread messages in this conversation. Only a message, whose body is Markdown, has it. */
  count?: number;
  /** The unread total, for the app's icon. */
  badge?: number;
}

const via = z.enum(['webPush', 'fcm']);
const printable = z
  .string()
  .max(2000)
  .regex(/^[!-~]+$/, 'must be printable ASCII');
const key = (bytes: number): z.ZodString =>
  z
    .string()
    .regex(
      new RegExp(`^[\\w-]{${Math.ceil((bytes * 4) / 3)}}={0,2}$`),
      `must be ${bytes} bytes in base64url`,
    );

const firebaseConfig = z.object({
  apiKey: z.string(),
  projectId: z.string(),
  messagingSenderId: z.string(),
  appId: z.string(),
  vapidKey: z.string(),
});
export type FirebaseConfig = z.infer<typeof firebaseConfig>;

export const pushEndpoints = {
  'GET /api/push/config': {
    summary: 'The key to subscribe to Web Push with, and whether FCM is on offer too',
    access: 'member',
    reply: z.object({ vapidKey: z.string(), hasFcm: z.boolean() }),
  },
  'GET /api/push/firebase-config': {
    summary: "The Firebase web SDK's settings, or 404 where FCM is not set up",
    access: 'public',
    reply: firebaseConfig,
  },
  'POST /api/push/subscribe': {
    summary: "Set this session's one subscription: a Web Push subscription or an FCM token",
    access: 'member',
    body: z.object({
      endpoint: printable.optional(),
      keys: z.object({ p256dh: key(65), auth: key(16) }).optional(),
      fcmToken: printable.optional(),
      /** This is the device's time zone, which quiet hours then follow. */
      timeZone: timeZone.optional().catch(undefined),
    }),
    reply: z.object({ via }),
  },
  'DELETE /api/push/subscribe': {
    summary: "End this session's subscription",
    access: 'member',
    reply: nothing,
  },
  'POST /api/push/test': {
    summary: 'Push to this device now. `mode=browser` adds the form that needs no service worker',
    access: 'member',
    query: z.object({ mode: z.literal('browser').optional() }),
    reply: z.object({
      outcome: z.enum(['sent', 'gone', 'refused', 'busy', 'unsubscribed']),
      /** What happened and what to do about it, in plain words. */
      explanation: z.string(),
    }),
  },
  'GET /api/push/debug': {
    summary: 'List the subscriptions and how their last push went, without their tokens',
    access: 'admin',
    reply: z.object({
      hasFcm: z.boolean(),
      waiting: z.int(),
      subscriptions: z.array(
        z.object({
          sessionId: id,
          userId: id,
          device: z.string(),
          via,
          /** The push service, and the last characters of the address. */
          hint: z.string(),
          lastTriedAt: instant.nullable(),
          lastFault: z.string().nullable(),
        }),
      ),
    }),
  },
} as const satisfies Endpoints;

export const pushCommands = {
  /** A client repeats this within `showingSeconds`, and with null on leaving. */
  'conversation:showing': { body: z.object({ groupId: id.nullable() }), reply: nothing },
} as const satisfies Record<string, Command>;

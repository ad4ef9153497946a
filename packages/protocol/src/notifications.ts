import { z } from 'zod';
import type { Endpoints } from './endpoint.ts';
import { id, instant } from './fields.ts';

/** Something that a person is told outside any conversation. */
const notice = z.object({
  id,
  kind: z.enum(['reminder', 'nudge', 'event', 'waitlist', 'contact', 'request']),
  title: z.string(),
  body: z.string(),
  /** The path of the screen that it is about. */
  url: z.string(),
  createdAt: instant,
});
export type Notice = z.infer<typeof notice>;

export const notificationEndpoints = {} as const satisfies Endpoints;

export const notificationEvents = { 'notice:new': notice.pick({ id: true }) };

import type { z } from 'zod';
import {
  conversationCommands,
  conversationEvents,
  type ReadPosition,
} from './chat/conversations.ts';
import { messageCommands, messageEvents } from './chat/messages.ts';
import { scheduledEvents } from './chat/scheduled.ts';
import { presenceCommands } from './chat/sync.ts';
import { threadEvents } from './chat/threads.ts';
import { notificationEvents } from './notifications/notifications.ts';
import { pushCommands } from './notifications/push.ts';
import { userCommands, userEvents } from './people/users.ts';
import { scheduleEvents } from './schedule/schedule.ts';
import { teamEvents } from './teams/teams.ts';
import { workspaceEvents } from './workspace/workspace.ts';

/** The durable events of the change log, each with the schema of its `data`. */
export const events = {
  ...conversationEvents,
  ...notificationEvents,
  ...scheduleEvents,
  ...teamEvents,
  ...messageEvents,
  ...threadEvents,
  ...scheduledEvents,
  ...userEvents,
  ...workspaceEvents,
};

export type EventType = keyof typeof events;
export type EventData<T extends EventType> = z.output<(typeof events)[T]>;
export type ChangeEvent = {
  [T in EventType]: { seq: number; type: T; data: EventData<T> };
}[EventType];

/** What a client may send over Socket.IO. */
export const commands = {
  ...conversationCommands,
  ...pushCommands,
  ...messageCommands,
  ...presenceCommands,
  ...userCommands,
};

export type CommandName = keyof typeof commands;
export type CommandInput<C extends CommandName> = z.input<(typeof commands)[C]['body']>;
export type CommandBody<C extends CommandName> = z.output<(typeof commands)[C]['body']>;
export type CommandReply<C extends CommandName> = z.output<(typeof commands)[C]['reply']>;

/** Passing news, which is not logged and may be dropped. */
export interface Signals {
  'user:online': { userIds: number[] };
  'user:offline': { userIds: number[] };
  /** Show it for 5 seconds, or until that person's next message. It may name the receiver. */
  typing: { groupId: number; userIds: number[] };
  /** Your own positions, and everyone's in the conversations that the socket watches. */
  read: { positions: ReadPosition[] };
}

/** What the server sends over Socket.IO, with each payload. */
export interface ServerEvents extends Signals {
  ready: { cursor: number };
  events: ChangeEvent[];
  resync: Record<string, never>;
  'session:displaced': Record<string, never>;
}

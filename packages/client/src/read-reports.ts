import { ApiError } from '@rookery/protocol';
import { type Api, isTransient } from './api.ts';
import { backoff, deadline } from './backoff.ts';
import type { Saved } from './saved.ts';
import type { Stream } from './stream.ts';

export type Unreported = NonNullable<Saved['unreported']>;

/** This person's positions on their way to the server. Each is kept until it is acknowledged. */
export interface ReadReports {
  add: (groupId: number, messageId: number) => void;
  /** Sends what waits for its turn now, by a request that outlasts the socket. */
  flush: () => void;
  /** The positions that the server has not yet heard of. */
  unreported: () => Unreported;
}

/** The pause after a report whose answer names none. */
const REPORT_MS = 500;

export function createReadReports(api: Api, stream: Stream, saved: Unreported): ReadReports {
  const unreported = new Map(saved);
  /** The conversations with a report under way, or with the timer of the pause after one. */
  const busy = new Map<number, ReturnType<typeof setTimeout> | undefined>();
  /** A crowd reads a message at one moment, so its first reports are spread over this time. */
  const spreadMs = new Map<number, number>();
  let nodeLacksCommand = false;

  const isOnline = (): boolean => stream.connection.get().status === 'online';

  async function put(id: number, messageId: number): Promise<number> {
    const request = { params: { id }, body: { messageId }, signal: deadline() };
    await api('PUT /api/groups/:id/read', request);
    return REPORT_MS;
  }

  /** Resolves to the pause before the next report. */
  async function send(groupId: number, messageId: number): Promise<number> {
    if (nodeLacksCommand || !isOnline()) return put(groupId, messageId);
    try {
      const { nextInMs } = await stream.command('read:mark', { groupId, messageId });
      spreadMs.set(groupId, nextInMs - REPORT_MS);
      return nextInMs * (0.5 + Math.random());
    } catch (error) {
      if (!(error instanceof ApiError && error.code === 'NOT_FOUND')) throw error;
      // An older node answers so for a command that it does not know. The route tells which it was.
      const pauseMs = await put(groupId, messageId);
      nodeLacksCommand = true;
      return pauseMs;
    }
  }

  function settle(groupId: number, messageId: number): void {
    if (unreported.get(groupId) === messageId) unreported.delete(groupId);
  }

  async function report(groupId: number, failures = 0): Promise<void> {
    const messageId = unreported.get(groupId);
    if (messageId === undefined || busy.has(groupId)) return;
    busy.set(groupId, undefined);
    try {
      pause(groupId, await send(groupId, messageId), 0);
      settle(groupId, messageId);
    } catch (error) {
      pause(groupId, backoff(failures, error), failures + 1);
      if (!isTransient(error)) settle(groupId, messageId);
    }
  }

  function pause(groupId: number, ms: number, failures: number): void {
    const resume = (): void => {
      busy.delete(groupId);
      if (isOnline()) void report(groupId, failures);
    };
    busy.set(groupId, setTimeout(resume, ms));
  }

  // A pause holds for one connection, and must not keep a program alive that has closed its client.
  stream.connection.subscribe(() => {
    nodeLacksCommand = false;
    for (const [groupId, timer] of busy) {
      clearTimeout(timer);
      if (timer) busy.delete(groupId);
    }
  });
  stream.on('ready', () => {
    for (const groupId of unreported.keys()) void report(groupId);
  });

  return {
    add(groupId, messageId) {
      unreported.set(groupId, messageId);
      if (busy.has(groupId)) return;
      const delayMs = Math.random() * (spreadMs.get(groupId) ?? 0);
      if (delayMs > 0) pause(groupId, delayMs, 0);
      else void report(groupId);
    },
    flush() {
      for (const [groupId, messageId] of isOnline() ? unreported : []) {
        put(groupId, messageId).then(
          () => settle(groupId, messageId),
          () => undefined,
        );
      }
    },
    unreported: () => [...unreported],
  };
}

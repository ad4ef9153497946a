import type { Outgoing, Timeline } from '@rookery/client';
import type { Message } from '@rookery/protocol';
import { daysBetween } from '../../platform/index.ts';

/** One item of the virtual list. The one without a message opens the conversation. */
export interface ListRow {
  key: string;
  message?: Message;
  /** Set until the server has the message. */
  outgoing?: Outgoing;
  startsDay?: boolean;
  /** The first of several messages that one person wrote in a row. */
  startsRun?: boolean;
}

const RUN_MS = 5 * 60_000;
const echoes = new WeakMap<Outgoing, Message>();

/** How an unsent message will look. Its id is 0, which no stored message has. */
function echoOf(outgoing: Outgoing, userId: number): Message {
  const { poll, queuedAt } = outgoing;
  const echo = echoes.get(outgoing) ?? {
    ...outgoing,
    id: 0,
    alsoInConversation: outgoing.alsoInConversation || undefined,
    userId,
    createdAt: new Date(queuedAt).toISOString(),
    poll: poll && {
      options: poll.options.map((text) => ({ text, voterIds: [] })),
      multiple: poll.multiple ?? false,
      closed: false,
    },
  };
  echoes.set(outgoing, echo);
  return echo;
}

/** An echo and the stored message share a key, so the row stays in place when one replaces the other. */
function keyOf({ id, userId, clientId }: Message): string {
  return clientId ? `${userId}:${clientId}` : String(id);
}

export function rowsOf(timeline: Timeline, unsent: Outgoing[], myId: number): ListRow[] {
  const stored = new Set(timeline.messages.map(keyOf));
  const echoed = unsent
    .map((outgoing) => ({ outgoing, message: echoOf(outgoing, myId) }))
    .filter(({ message }) => !timeline.hasNewer && !stored.has(keyOf(message)));

  const rows = [...timeline.messages.map((message) => ({ message })), ...echoed].map(
    (row, index, all): ListRow => {
      const { message } = row;
      const before = all[index - 1]?.message;
      const startsDay = !before || daysBetween(before.createdAt, message.createdAt) > 0;
      const continuesRun =
        !startsDay &&
        !before.system &&
        before.userId === message.userId &&
        Date.parse(message.createdAt) - Date.parse(before.createdAt) < RUN_MS;
      return { ...row, key: keyOf(message), startsDay, startsRun: !continuesRun };
    },
  );
  return timeline.hasOlder ? rows : [{ key: 'start' }, ...rows];
}

/** Whether rows were added or cut at the top, so that the list must hold its place from the end. */
export function changedAtTop(before: ListRow[], after: ListRow[]): boolean {
  const movedIn = (rows: ListRow[], row: ListRow | undefined): boolean =>
    rows.findIndex(({ key }) => key === row?.key) > 0;
  return movedIn(after, before[0]) || movedIn(before, after[0]);
}

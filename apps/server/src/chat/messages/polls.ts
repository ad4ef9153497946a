import { type Message, mayDelete, type Poll } from '@rookery/protocol';
import { json, refusal, type WriteTx } from '../../platform/index.ts';
import { requireSafeToPost } from '../safeguarding/safeguards.ts';
import type { VisibleMessage } from './access.ts';
import { revise } from './revise.ts';

function pollOf({ poll }: Message): Poll {
  if (!poll) throw refusal('poll.notFound');
  return poll;
}

export function withVotes(poll: Poll, userId: number, chosen: number[]): Poll {
  const options = poll.options.map(({ text, voterIds }, index) => ({
    text,
    voterIds: [
      ...voterIds.filter((id) => id !== userId),
      ...(chosen.includes(index) ? [userId] : []),
    ],
  }));
  return { ...poll, options };
}

export async function vote(
  tx: WriteTx,
  { message, me }: VisibleMessage,
  chosen: number[],
): Promise<Message> {
  const poll = pollOf(message);
  if (poll.closed) throw refusal('poll.closed');
  if (chosen.some((index) => index >= poll.options.length)) {
    throw refusal('poll.noSuchOption', { count: poll.options.length });
  }
  if (!poll.multiple && new Set(chosen).size > 1) throw refusal('poll.takesOneChoice');
  if (chosen.length > 0) await requireSafeToPost(tx, me);
  return revise(tx, message.id, { poll: json(withVotes(poll, me.userId, chosen)) });
}

export function closePoll(tx: WriteTx, { message, me }: VisibleMessage): Promise<Message> {
  const poll = pollOf(message);
  if (!mayDelete(me, me, message)) throw refusal('poll.mayNotClose');
  return revise(tx, message.id, { poll: json({ ...poll, closed: true }) });
}

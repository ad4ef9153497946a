import { ApiError, type Message, notFound, type Poll } from '@rookery/protocol';
import { invalid, json, type WriteTx } from '../../platform/index.ts';
import type { Seen } from './access.ts';
import { requireAuthorOrModerator } from './delete.ts';
import { revise } from './revise.ts';

function pollOf({ poll }: Message): Poll {
  if (!poll) throw notFound('poll');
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

export function vote(tx: WriteTx, { message, me }: Seen, chosen: number[]): Promise<Message> {
  const poll = pollOf(message);
  if (poll.closed) throw new ApiError('CONFLICT', 'This poll is closed.');
  if (chosen.some((index) => index >= poll.options.length)) {
    throw invalid(`options must be below ${poll.options.length}, the number in this poll`);
  }
  if (!poll.multiple && new Set(chosen).size > 1) throw invalid('This poll takes one choice.');
  return revise(tx, message.id, { poll: json(withVotes(poll, me.userId, chosen)) });
}

export function closePoll(tx: WriteTx, seen: Seen): Promise<Message> {
  const poll = pollOf(seen.message);
  requireAuthorOrModerator(seen, 'close a poll');
  return revise(tx, seen.message.id, { poll: json({ ...poll, closed: true }) });
}

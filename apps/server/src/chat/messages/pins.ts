import { limits, type Message } from '@rookery/protocol';
import { invalid, type WriteTx } from '../../platform/index.ts';
import { postingRefusal } from '../conversations/access.ts';
import { requireChangeable, type Seen } from './access.ts';
import { pinnedMessages } from './history.ts';
import { revise } from './revise.ts';

export async function setPinned(
  tx: WriteTx,
  { message, me }: Seen,
  pinned: boolean,
): Promise<Message> {
  requireChangeable(message);
  const refusal = postingRefusal(me);
  if (refusal) throw refusal;
  if (pinned === (message.pinnedAt !== undefined)) return message;
  if (pinned && (await pinnedMessages(tx, me)).length >= limits.pinsPerGroup) {
    throw invalid(`A conversation can have at most ${limits.pinsPerGroup} pinned messages.`);
  }
  return revise(tx, message.id, { pinnedAt: pinned ? new Date() : null });
}

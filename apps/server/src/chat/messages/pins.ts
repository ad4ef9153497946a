import { limits, type Message, mayUnpin } from '@rookery/protocol';
import { refusal, type WriteTx } from '../../platform/index.ts';
import { postingRefusal } from '../conversations/access.ts';
import { requireChangeable, type VisibleMessage } from './access.ts';
import { tellLaterMembers } from './earlier-pins.ts';
import { pinnedMessages } from './history.ts';
import { revise } from './revise.ts';

export async function setPinned(
  tx: WriteTx,
  { message, me }: VisibleMessage,
  pinned: boolean,
): Promise<Message> {
  requireChangeable(message);
  const refused = postingRefusal(me);
  if (refused) throw refused;
  if (pinned === (message.pinnedAt !== undefined)) return message;
  if (!pinned) {
    if (!mayUnpin(me, me, message)) throw refusal('message.mayNotUnpin');
    await tellLaterMembers(tx, message);
    return revise(tx, message.id, { pinnedAt: null, pinnedBy: null });
  }
  if ((await pinnedMessages(tx, me)).length >= limits.pinsPerGroup) {
    throw refusal('message.tooManyPins', { max: limits.pinsPerGroup });
  }
  return revise(tx, message.id, { pinnedAt: new Date(), pinnedBy: me.userId });
}

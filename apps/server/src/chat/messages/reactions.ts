import { limits, type Message, type Reaction } from '@rookery/protocol';
import { json, refusal, type WriteTx } from '../../platform/index.ts';
import { requireSafeToPost } from '../safeguarding/safeguards.ts';
import { requireChangeable, type VisibleMessage } from './access.ts';
import { revise } from './revise.ts';

/** Some keyboards leave the variation selector off, which would make a second, look-alike emoji. */
function canonical(emoji: string): string {
  return /^\p{RGI_Emoji}$/v.test(emoji) ? emoji : `${emoji}\ufe0f`;
}

/** Takes a person out of one emoji's reaction, or out of all. Null once none is left. */
export function withoutReaction(
  reactions: Reaction[],
  userId: number,
  emoji?: string,
): Reaction[] | null {
  const left = reactions
    .map((reaction) =>
      (emoji ?? reaction.emoji) === reaction.emoji
        ? { ...reaction, userIds: reaction.userIds.filter((id) => id !== userId) }
        : reaction,
    )
    .filter((reaction) => reaction.userIds.length > 0);
  return left.length > 0 ? left : null;
}

function withReaction(reactions: Reaction[], userId: number, emoji: string): Reaction[] {
  if (reactions.some((reaction) => reaction.emoji === emoji)) {
    return reactions.map((reaction) =>
      reaction.emoji === emoji ? { emoji, userIds: [...reaction.userIds, userId] } : reaction,
    );
  }
  if (reactions.length >= limits.messageReactions) {
    throw refusal('message.tooManyReactions', { max: limits.messageReactions });
  }
  return [...reactions, { emoji, userIds: [userId] }];
}

export async function setReaction(
  tx: WriteTx,
  { message, me }: VisibleMessage,
  typed: string,
  on: boolean,
): Promise<Message> {
  requireChangeable(message);
  const emoji = canonical(typed);
  const { reactions = [] } = message;
  const was = reactions.some((r) => r.emoji === emoji && r.userIds.includes(me.userId));
  if (was === on) return message;
  if (on) await requireSafeToPost(tx, me);
  const change = on ? withReaction : withoutReaction;
  return revise(tx, message.id, { reactions: json(change(reactions, me.userId, emoji)) });
}

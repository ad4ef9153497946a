import type { Me } from '../people/users.ts';
import type { Conversation } from './conversations.ts';

// What a member may do in a conversation. The server enforces these, and the app asks them too, to
// keep buttons that would be refused off the screen.

type Member = Pick<Me, 'id' | 'role' | 'manages'>;
type Place = Pick<Conversation, 'type' | 'ownerId' | 'readOnly' | 'coachIds'>;

/** A private group is led by its owner, and a team's conversation by the team's coaches. */
function leads(me: Member, { ownerId, coachIds = [] }: Place): boolean {
  return me.id === ownerId || coachIds.includes(me.id);
}

export function mayPost(me: Member, { readOnly, type }: Place): boolean {
  return !readOnly || (type === 'public' && me.role === 'admin');
}

/** Whether they may delete other people's messages and close their polls. */
export function mayModerate(me: Member, conversation: Place): boolean {
  if (conversation.type === 'managed' && me.manages) return true;
  return leads(me, conversation) || me.role === 'admin';
}

export function mayDelete(me: Member, conversation: Place, message: { userId: number }): boolean {
  return message.userId === me.id || mayModerate(me, conversation);
}

/** In a team's conversation, what a coach has pinned stays until a coach takes it down. */
export function mayUnpin(
  me: Member,
  conversation: Place,
  message: { userId: number; pinnedBy?: number },
): boolean {
  if (!mayPost(me, conversation)) return false;
  if (conversation.type !== 'managed' || mayModerate(me, conversation)) return true;
  return me.id === (message.pinnedBy ?? message.userId);
}

/** A channel is run by the admins, and a private group by its owner and any admin who is in it. */
export function mayRun(me: Member, conversation: Place): boolean {
  const { type } = conversation;
  return (type === 'public' || type === 'private') && mayModerate(me, conversation);
}

export function mayMentionEveryone(me: Member, conversation: Place): boolean {
  return leads(me, conversation) || me.manages;
}

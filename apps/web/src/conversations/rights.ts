import type { Conversation, Me, Message } from '@rookery/protocol';

// The server enforces these. They only keep buttons that would be refused off the screen.

export function mayPost(me: Me, group: Conversation): boolean {
  return !group.readOnly || (group.type === 'public' && me.role === 'admin');
}

export function mayRun(me: Me, group: Conversation): boolean {
  if (group.type === 'direct' || group.type === 'managed') return false;
  return group.ownerId === me.id || me.role === 'admin';
}

export function mayDelete(me: Me, group: Conversation, message: Message): boolean {
  return message.userId === me.id || group.ownerId === me.id || me.role === 'admin';
}

export function mayMentionEveryone(me: Me, group: Conversation): boolean {
  return group.type !== 'direct' && (me.manages || group.ownerId === me.id);
}

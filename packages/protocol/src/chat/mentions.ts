import type { Message } from './messages.ts';

/** A stored mention. The group is a user id or `everyone`. */
export const MENTION = /<@(\d{1,15}|everyone)>/g;

export function mention(userId: number): string {
  return `<@${userId}>`;
}

/** Content with its mentions spelled out, for previews, notifications and the edit box. */
export function spellMentions(content: string, nameOf: (userId: number) => string): string {
  return content.replace(MENTION, (_, who: string) =>
    who === 'everyone' ? '@everyone' : `@${nameOf(Number(who))}`,
  );
}

export function mentionsUser(message: Message, userId: number): boolean {
  return message.mentionsEveryone === true || (message.mentionIds?.includes(userId) ?? false);
}

/** Every message does, except a reply that was sent only to its thread. */
export function showsInConversation(message: {
  threadId?: number;
  alsoInConversation?: boolean;
}): boolean {
  return message.threadId === undefined || message.alsoInConversation === true;
}

/** Whether a message adds to its conversation's unread count. Of system lines, only cards do. */
export function countsAsUnread(message: Message, userId: number): boolean {
  if (message.userId === userId || message.content === null) return false;
  return showsInConversation(message) && (!message.system || message.card !== undefined);
}

/** The people whose names stand in a message: its author, and those whom its text mentions. */
export function peopleNamedIn({ userId, content }: Message): number[] {
  const mentioned = [...(content ?? '').matchAll(MENTION)].map(([, who]) => Number(who));
  return [userId, ...mentioned.filter((id) => id > 0)];
}

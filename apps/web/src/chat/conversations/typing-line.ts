import type { Conversation } from '@rookery/protocol';
import { nameOf, useClient, useStore, useUsers } from '../../platform/index.ts';

export function useTypingLine(conversation: Conversation): string | undefined {
  const users = useUsers();
  const ids = useStore(useClient().typing, (all) => all.get(conversation.id)) ?? [];
  if (ids.length === 0) return undefined;
  if (conversation.type === 'direct') return 'typing…';
  if (ids.length > 2) return 'Several people are typing…';
  const names = ids.map((id) => nameOf(users.get(id))).join(' and ');
  // The mark keeps a right-to-left name from turning the sentence around.
  return `\u200e${names} ${ids.length === 1 ? 'is' : 'are'} typing…`;
}

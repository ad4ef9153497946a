import type { Conversation, MyConversation } from '@rookery/protocol';

/** The sidebar's two lists: managed conversations, and all others. */
export type View = 'messages' | 'teams';

export function viewOf(conversation: Conversation): View {
  return conversation.type === 'managed' ? 'teams' : 'messages';
}

export function viewAt(pathname: string, conversations: Conversation[]): View | undefined {
  if (pathname === '/groups') return 'teams';
  const open = conversations.find(({ id }) => pathname === `/c/${id}`);
  if (open) return viewOf(open);
  return /^\/($|c\/|new$|search$)/.test(pathname) ? 'messages' : undefined;
}

export function byActivity(a: MyConversation, b: MyConversation): number {
  // Ids and read positions come from one sequence, and joining sets the position.
  return (b.lastMessage?.id ?? b.lastReadId) - (a.lastMessage?.id ?? a.lastReadId);
}

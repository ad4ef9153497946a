import type { Conversation, MyConversation } from '@rookery/protocol';

/** The sidebar's two lists: managed conversations, and all others. */
export type View = 'messages' | 'groups';

export function viewOf(group: Conversation): View {
  return group.type === 'managed' ? 'groups' : 'messages';
}

export function viewAt(pathname: string, groups: Conversation[]): View | undefined {
  if (pathname === '/groups') return 'groups';
  const open = groups.find(({ id }) => pathname === `/c/${id}`);
  if (open) return viewOf(open);
  return /^\/($|c\/|new$|search$)/.test(pathname) ? 'messages' : undefined;
}

export function byActivity(a: MyConversation, b: MyConversation): number {
  // Ids and read positions come from one sequence, and joining sets the position.
  return (b.lastMessage?.id ?? b.lastReadId) - (a.lastMessage?.id ?? a.lastReadId);
}

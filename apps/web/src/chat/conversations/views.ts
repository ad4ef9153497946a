import type { Conversation, MyConversation, Snapshot, Workspace } from '@rookery/protocol';

/** The sidebar's two lists: managed conversations, and all others. */
export type View = 'messages' | 'teams';

export function viewOf(conversation: Conversation): View {
  return conversation.type === 'managed' ? 'teams' : 'messages';
}

/** A workspace that has joined the two lists shows everything under Messages. */
export function listOf(conversation: Conversation, { oneList }: Workspace): View {
  return oneList ? 'messages' : viewOf(conversation);
}

export function viewAt(pathname: string, { groups, workspace }: Snapshot): View | undefined {
  if (pathname === '/groups') return workspace.oneList ? 'messages' : 'teams';
  const open = groups.find(({ id }) => pathname === `/c/${id}`);
  if (open) return listOf(open, workspace);
  return /^\/($|c\/|new$|search$)/.test(pathname) ? 'messages' : undefined;
}

export function byActivity(a: MyConversation, b: MyConversation): number {
  // Ids and read positions come from one sequence, and joining sets the position.
  return (b.lastMessage?.id ?? b.lastReadId) - (a.lastMessage?.id ?? a.lastReadId);
}

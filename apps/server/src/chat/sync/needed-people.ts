import { type MyConversation, peopleNamedIn } from '@rookery/protocol';

/** The members of a larger conversation are fetched when its list is opened. */
const MOST_MEMBERS = 100;

/** The people whom a list of these conversations shows. */
export function peopleShownIn(conversations: MyConversation[]): number[] {
  const ids = conversations.flatMap(({ ownerId, memberIds, lastMessage }) => [
    ...(ownerId === null ? [] : [ownerId]),
    ...(memberIds.length <= MOST_MEMBERS ? memberIds : []),
    ...(lastMessage ? peopleNamedIn(lastMessage) : []),
  ]);
  return [...new Set(ids)];
}

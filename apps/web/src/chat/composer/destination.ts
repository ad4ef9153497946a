/** Where a composer's messages go. */
export interface Destination {
  groupId: number;
  threadId?: number;
}

/** The key of its draft and its files. A thread's is negated, as it can equal a conversation's id. */
export function draftKeyOf({ groupId, threadId }: Destination): number {
  return threadId ? -threadId : groupId;
}

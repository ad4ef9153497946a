import {
  type ChangeEvent,
  type Conversation,
  countsAsUnread,
  limits,
  type Message,
  type MyConversation,
  mentionsUser,
  type ReadPosition,
  type Snapshot,
  showsInConversation,
} from '@rookery/protocol';

/** Brings a snapshot up to date. The result equals what `/api/sync` would now return. */
export function applyEvents(snapshot: Snapshot, events: ChangeEvent[]): Snapshot {
  return events.reduce(
    (state, event) =>
      event.seq <= state.cursor ? state : { ...applyEvent(state, event), cursor: event.seq },
    snapshot,
  );
}

/** Takes in this person's own read positions, and ignores those of others. */
export function applyReadPositions(snapshot: Snapshot, positions: ReadPosition[]): Snapshot {
  return positions
    .filter(({ userId }) => userId === snapshot.me.id)
    .reduce(
      (state, { groupId, messageId }) =>
        updateConversation(state, groupId, (conversation) =>
          messageId > conversation.lastReadId
            ? withUnread({ ...conversation, lastReadId: messageId })
            : conversation,
        ),
      snapshot,
    );
}

function applyEvent(state: Snapshot, { seq, type, data }: ChangeEvent): Snapshot {
  switch (type) {
    case 'message:new':
    case 'message:updated':
    case 'message:deleted':
      return updateConversation(state, data.groupId, (conversation) =>
        withMessage(conversation, data, state.me.id),
      );
    case 'group:joined':
      return { ...state, groups: upsert(state.groups, justJoined(data, seq)) };
    case 'group:updated':
    case 'group:favourite':
      return updateConversation(state, data.id, (conversation) => ({ ...conversation, ...data }));
    case 'group:marked':
      return updateConversation(state, data.id, (conversation) => ({
        ...conversation,
        markedUnreadId: data.markedUnreadId,
      }));
    case 'group:left':
      return {
        ...state,
        groups: state.groups.filter((conversation) => conversation.id !== data.id),
      };
    case 'user:updated':
      return { ...state, users: upsert(state.users, data) };
    case 'me:updated':
      return { ...state, me: data };
    case 'workspace:updated':
      return { ...state, workspace: data };
    default:
      return state;
  }
}

function justJoined(conversation: Conversation, seq: number): MyConversation {
  return {
    ...conversation,
    favourite: false,
    lastReadId: seq,
    unreadIds: [],
    unreadCount: 0,
    unreadMentionIds: [],
    mentionCount: 0,
    lastMessage: null,
  };
}

function withMessage(conversation: MyConversation, message: Message, myId: number): MyConversation {
  if (!showsInConversation(message)) return conversation;
  const unread = countsAsUnread(message, myId);
  const mentioned = unread && mentionsUser(message, myId);
  return withUnread({
    ...conversation,
    lastMessage:
      message.id >= (conversation.lastMessage?.id ?? 0) ? message : conversation.lastMessage,
    unreadIds: toggle(conversation.unreadIds, message.id, unread),
    unreadMentionIds: toggle(conversation.unreadMentionIds, message.id, mentioned),
  });
}

function withUnread(conversation: MyConversation): MyConversation {
  const unreadIds = conversation.unreadIds
    .filter((id) => id > conversation.lastReadId)
    .slice(-limits.unreadPerGroup);
  const oldest = unreadIds[0] ?? Number.POSITIVE_INFINITY;
  const unreadMentionIds = conversation.unreadMentionIds.filter((id) => id >= oldest);
  return {
    ...conversation,
    unreadIds,
    unreadCount: unreadIds.length,
    unreadMentionIds,
    mentionCount: unreadMentionIds.length,
  };
}

function toggle(ids: number[], id: number, present: boolean): number[] {
  const others = ids.filter((other) => other !== id);
  return present
    ? others.toSpliced(others.findLastIndex((other) => other < id) + 1, 0, id)
    : others;
}

function updateConversation(
  state: Snapshot,
  id: number,
  update: (conversation: MyConversation) => MyConversation,
): Snapshot {
  return {
    ...state,
    groups: state.groups.map((conversation) =>
      conversation.id === id ? update(conversation) : conversation,
    ),
  };
}

/** Replaces or inserts in a list that is ordered by id. */
export function upsert<T extends { id: number }>(items: T[], item: T): T[] {
  const at = items.findLastIndex((other) => other.id <= item.id);
  return items[at]?.id === item.id ? items.with(at, item) : items.toSpliced(at + 1, 0, item);
}

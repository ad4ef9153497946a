import { usersById } from '@rookery/client';
import type { Conversation, Message } from '@rookery/protocol';
import { type ReactNode, useEffect } from 'react';
import { nameOf, useClient, useMe, useSnapshot, useStore, useUsers } from '../../platform/index.ts';
import { useControls } from '../conversations/controls.ts';
import styles from './reactions.module.css';

interface Props {
  conversation: Conversation;
  message: Message;
}

/** Other people's positions are sent only to those who show them, since a crowd has many. */
function useWatch(groupId: number, from: number | undefined): void {
  const { reading } = useClient();
  useEffect(() => (from ? reading.watch(groupId, from) : undefined), [reading, groupId, from]);
}

/** The newest message that anyone else has read. It is kept current while one of yours is unread. */
export function useFurthestRead(groupId: number, messages: Message[]): number {
  const me = useMe();
  const furthestRead = useStore(useClient().reading, (all) =>
    [...(all.get(groupId) ?? [])].reduce(
      (furthest, [userId, messageId]) =>
        userId === me.id ? furthest : Math.max(furthest, messageId),
      0,
    ),
  );
  const unseen = messages.find(
    ({ id, userId, system }) => id > furthestRead && userId === me.id && !system,
  );
  useWatch(groupId, unseen?.id);
  return furthestRead;
}

export function useReaderIds(conversation: Conversation, message: Message): number[] {
  useWatch(conversation.id, message.id);
  const positions = useStore(useClient().reading, (all) => all.get(conversation.id));
  const held = usersById(useSnapshot(({ users }) => users));
  const memberIds = new Set(conversation.memberIds);
  const isMember = (id: number): boolean =>
    conversation.type === 'public'
      ? (held.get(id)?.status ?? 'active') === 'active'
      : memberIds.has(id);
  return [...(positions ?? [])]
    .filter(([id, readId]) => id !== message.userId && readId >= message.id && isMember(id))
    .map(([id]) => id)
    .sort((a, b) => a - b);
}

/** Under your own message when it is the last. Between two people, the ticks say as much. */
export function SeenLine({ conversation, message }: Props): ReactNode {
  const isMine = message.userId === useMe().id && !message.system && message.content !== null;
  return (
    isMine &&
    conversation.type !== 'direct' && <SeenBy conversation={conversation} message={message} />
  );
}

function SeenBy({ conversation, message }: Props): ReactNode {
  const { show } = useControls();
  const users = useUsers();
  const ids = useReaderIds(conversation, message);
  if (ids.length === 0) return null;

  return (
    <button type="button" className={styles.seen} onClick={() => show({ kind: 'seen', message })}>
      Seen by{' '}
      {ids.length > 2
        ? `${ids.length} people`
        : ids.map((id) => nameOf(users.get(id))).join(' and ')}
    </button>
  );
}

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

/** The others whose reading counts: those who are active and can open the app. */
function useOtherMemberIds(memberIds: number[] = []): number[] {
  const me = useMe();
  const held = usersById(useSnapshot(({ users }) => users));
  return memberIds.filter((id) => {
    const { status = 'active', isBot, hasNoSignIn } = held.get(id) ?? {};
    return id !== me.id && status === 'active' && !isBot && !hasNoSignIn;
  });
}

/**
 * The newest message that everyone else has read, which is what a double tick promises. It is kept
 * current while one of yours is unread. A channel does not list its members, and so has none.
 */
export function useFurthestRead(groupId: number, messages: Message[]): number {
  const me = useMe();
  const conversation = useSnapshot(({ groups }) => groups.find(({ id }) => id === groupId));
  const otherIds = useOtherMemberIds(conversation?.memberIds);
  const isKnown = conversation?.type !== 'public' && otherIds.length > 0;
  const readByAll = useStore(useClient().reading, (all) => {
    const positions = all.get(groupId);
    return isKnown
      ? otherIds.reduce((least, id) => Math.min(least, positions?.get(id) ?? 0), Infinity)
      : 0;
  });
  const unseen = messages.find(
    ({ id, userId, system }) => id > readByAll && userId === me.id && !system,
  );
  useWatch(groupId, isKnown ? unseen?.id : undefined);
  return readByAll;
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
  const others = useOtherMemberIds(conversation.memberIds).length;
  if (ids.length === 0) return null;
  const names =
    ids.length > 2 ? `${ids.length} people` : ids.map((id) => nameOf(users.get(id))).join(' and ');
  const isPartOfMany = conversation.type !== 'public' && others > 2 && ids.length < others;

  return (
    <button type="button" className={styles.seen} onClick={() => show({ kind: 'seen', message })}>
      Seen by {isPartOfMany ? `${ids.length} of ${others}` : names}
    </button>
  );
}

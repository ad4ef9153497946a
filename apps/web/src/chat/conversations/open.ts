import { type Conversation, limits, type User } from '@rookery/protocol';
import { useNavigate } from '@tanstack/react-router';
import { api, nameOf, useClient, useMe, useWorkspace } from '../../platform/index.ts';
import { useAskForGuardians } from '../safeguarding/ask.ts';

const JOIN_WAIT_MS = 5_000;

/** A conversation that was just made reaches the snapshot by the stream, a moment after the reply. */
export function useOpenConversation(): (
  conversation: Conversation,
  replace?: boolean,
) => Promise<void> {
  const { snapshot } = useClient();
  const navigate = useNavigate();
  return async ({ id }, replace) => {
    await new Promise<void>((resolve) => {
      const stop = snapshot.subscribe(check);
      const timer = setTimeout(finish, JOIN_WAIT_MS);
      function finish(): void {
        stop();
        clearTimeout(timer);
        resolve();
      }
      function check(): void {
        if (snapshot.get().groups.some((conversation) => conversation.id === id)) finish();
      }
      check();
    });
    await navigate({ to: '/c/$id', params: { id: String(id) }, replace });
  };
}

/** Opens the private conversation of exactly these people, and starts it if there is none. */
export function useOpenWithGuardians(): (userIds: number[], replace?: boolean) => Promise<void> {
  const { snapshot } = useClient();
  const openGroup = useOpenConversation();
  return async (userIds, replace) => {
    const { me, groups: conversations } = snapshot.get();
    const ids = [...new Set([me.id, ...userIds])].sort((a, b) => a - b);
    const existing = conversations.find(
      ({ type, memberIds }) => type === 'private' && String(memberIds) === String(ids),
    );
    if (existing) return openGroup(existing, replace);
    const { users } = await api('GET /api/directory', { query: { ids: String(ids) } });
    const name = [...users.map(nameOf).join(', ')].slice(0, limits.nameCharacters).join('');
    const body = { type: 'private', name, memberIds: ids } as const;
    await openGroup((await api('POST /api/groups', { body })).group, replace);
  };
}

export function useOpenDirect(): (userId: number, replace?: boolean) => Promise<void> {
  const { snapshot } = useClient();
  const openGroup = useOpenConversation();
  const askForGuardians = useAskForGuardians();
  const openWithGuardians = useOpenWithGuardians();
  return async (userId, replace) => {
    const guardianIds = await askForGuardians([userId]);
    if (!guardianIds) return;
    if (guardianIds.length > 0) return openWithGuardians([userId, ...guardianIds], replace);
    const conversation =
      snapshot
        .get()
        .groups.find((one) => one.type === 'direct' && one.memberIds.includes(userId)) ??
      (await api('POST /api/groups', { body: { type: 'direct', memberIds: [userId] } })).group;
    await openGroup(conversation, replace);
  };
}

export function useMayMessage(): (user: User) => boolean {
  const myId = useMe().id;
  const isOn = useWorkspace().groupTypes.includes('direct');
  return (user) => isOn && user.id !== myId && user.status === 'active' && user.acceptsDirect;
}

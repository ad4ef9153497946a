import type { Conversation, User } from '@rookery/protocol';
import { useNavigate } from '@tanstack/react-router';
import { api, useClient, useMe, useWorkspace } from '../../platform/index.ts';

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

export function useOpenDirect(): (userId: number, replace?: boolean) => Promise<void> {
  const { snapshot } = useClient();
  const openGroup = useOpenConversation();
  return async (userId, replace) => {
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

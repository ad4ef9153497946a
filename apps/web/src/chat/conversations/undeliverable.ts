import { useEffect, useEffectEvent } from 'react';
import { toast, useClient, useSnapshot, useStore, useUsers } from '../../platform/index.ts';
import { copyText } from '../messages/summary.ts';

/** A refused message shows in its conversation. If that is gone, this offers the text back. */
export function useUndeliverableMessages(): void {
  const { outbox, edits } = useClient();
  const users = useUsers();
  const conversations = useSnapshot((snapshot) => snapshot.groups);
  const stranded = [...useStore(outbox, (all) => all), ...useStore(edits, (all) => all)].filter(
    ({ refusal, groupId }) => refusal && !conversations.some(({ id }) => id === groupId),
  );

  const handBack = useEffectEvent(() =>
    toast('What you wrote was not sent, because you are no longer in that conversation.', {
      label: 'Copy text',
      onPress: () => copyText(stranded.map(({ content }) => content).join('\n'), users),
      onClose() {
        for (const { clientId, editOf } of stranded) (editOf ? edits : outbox).discard(clientId);
      },
    }),
  );
  useEffect(() => {
    if (stranded.length > 0) handBack();
  }, [stranded.length]);
}

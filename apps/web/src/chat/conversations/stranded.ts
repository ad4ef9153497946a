import { useEffect, useEffectEvent } from 'react';
import { toast, useClient, useSnapshot, useStore, useUsers } from '../../platform/index.ts';
import { copyText } from '../messages/summary.ts';

/** A refusal shows in its conversation. This hands back what was written to one that has gone. */
export function useStrandedMessages(): void {
  const { outbox } = useClient();
  const users = useUsers();
  const groups = useSnapshot((snapshot) => snapshot.groups);
  const stranded = useStore(outbox, (entries) => entries).filter(
    ({ refusal, groupId }) => refusal && !groups.some(({ id }) => id === groupId),
  );

  const handBack = useEffectEvent(() =>
    toast('What you wrote was not sent, because you are no longer in that conversation.', {
      label: 'Copy text',
      onPress: () => copyText(stranded.map(({ content }) => content).join('\n'), users),
      onClose() {
        for (const { clientId } of stranded) outbox.discard(clientId);
      },
    }),
  );
  useEffect(() => {
    if (stranded.length > 0) handBack();
  }, [stranded.length]);
}

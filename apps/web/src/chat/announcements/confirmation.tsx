import { type Message, mayMentionEveryone } from '@rookery/protocol';
import { useMutation } from '@tanstack/react-query';
import { Check, Megaphone } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import {
  api,
  Badge,
  Button,
  onDemand,
  toastError,
  useMe,
  useSnapshot,
} from '../../platform/index.ts';
import styles from './confirmation.module.css';

const ConfirmationsDialog = onDemand(
  async () => (await import('./confirmations-dialog.tsx')).ConfirmationsDialog,
);

/** Stands under an announcement: a button for its readers, and the count for those who asked. */
export function Confirmation({ message }: { message: Message }): ReactNode {
  const me = useMe();
  const conversation = useSnapshot(({ groups }) => groups.find(({ id }) => id === message.groupId));
  const [isListing, setListing] = useState(false);
  const { mutate, isPending } = useMutation({
    mutationFn: () => api('PUT /api/messages/:id/confirmation', { params: { id: message.id } }),
    onError: toastError,
  });
  const confirmedIds = message.announcement?.confirmedIds ?? [];
  const isConfirmed = confirmedIds.includes(me.id);

  return (
    <div className={styles.confirmation}>
      {isConfirmed && <Badge tone="success">You confirmed</Badge>}
      {!isConfirmed && message.userId !== me.id && (
        <Button
          variant="primary"
          size="sm"
          icon={Check}
          isPending={isPending}
          onPress={() => mutate()}
        >
          Confirm that you have read it
        </Button>
      )}
      {conversation && mayMentionEveryone(me, conversation) && (
        <Button size="sm" icon={Megaphone} onPress={() => setListing(true)}>
          {confirmedIds.length} confirmed
        </Button>
      )}
      {isListing && <ConfirmationsDialog message={message} onClose={() => setListing(false)} />}
    </div>
  );
}

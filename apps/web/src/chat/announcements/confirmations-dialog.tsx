import type { Message } from '@rookery/protocol';
import { useMutation, useQuery } from '@tanstack/react-query';
import { BellRing } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  Avatar,
  api,
  Button,
  Dialog,
  Hint,
  List,
  Loaded,
  nameOf,
  Row,
  Section,
  toast,
  toastError,
  useUsers,
} from '../../platform/index.ts';

const SHOWN = 200;

function People({
  title,
  ids,
  action,
}: {
  title: string;
  ids: number[];
  action?: ReactNode;
}): ReactNode {
  const users = useUsers();
  if (ids.length === 0) return null;
  return (
    <Section title={`${title} (${ids.length})`} action={action}>
      <List label={title}>
        {ids.slice(0, SHOWN).map((id) => (
          <Row
            key={id}
            leading={<Avatar user={users.get(id)} size="sm" />}
            title={nameOf(users.get(id))}
          />
        ))}
      </List>
      {ids.length > SHOWN && <Hint>and {ids.length - SHOWN} more</Hint>}
    </Section>
  );
}

export function ConfirmationsDialog({
  message,
  onClose,
}: {
  message: Message;
  onClose: () => void;
}): ReactNode {
  const params = { id: message.id };
  const confirmedIds = message.announcement?.confirmedIds ?? [];
  const query = useQuery({
    queryKey: ['unconfirmed', message.id],
    queryFn: () => api('GET /api/messages/:id/unconfirmed', { params }),
    // The message itself is kept current, so those who confirm meanwhile need no request.
    select: ({ userIds }) => [...new Set(userIds).difference(new Set(confirmedIds))],
  });
  const { mutate, isPending } = useMutation({
    mutationFn: () => api('POST /api/messages/:id/nudge', { params }),
    onSuccess: ({ nudged }) =>
      toast(nudged === 1 ? 'Reminded 1 person' : `Reminded ${nudged} people`),
    onError: toastError,
  });
  const remind = (
    <Button size="sm" icon={BellRing} isPending={isPending} onPress={() => mutate()}>
      Remind them
    </Button>
  );

  return (
    <Dialog title="Confirmations" size="sm" onClose={onClose}>
      <Loaded query={query}>
        {(ids) =>
          ids.length === 0 ? (
            <Hint>Everyone has confirmed.</Hint>
          ) : (
            <People title="Not yet" ids={ids} action={remind} />
          )
        }
      </Loaded>
      <People title="Confirmed" ids={confirmedIds} />
    </Dialog>
  );
}

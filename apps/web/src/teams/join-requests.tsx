import { limits, type Team } from '@rookery/protocol';
import { useMutation } from '@tanstack/react-query';
import { Check, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { peopleCount } from '../people/index.ts';
import {
  Avatar,
  api,
  Button,
  IconButton,
  List,
  Row,
  Section,
  toast,
  toastError,
} from '../platform/index.ts';
import { shown, useJoinRequests } from './queries.ts';

/** Only those who are on the screen are approved, and nobody who asks a moment later. */
async function approve(ids: number[]): Promise<void> {
  let count = 0;
  for (let from = 0; from < ids.length; from += limits.peoplePage) {
    const body = { ids: ids.slice(from, from + limits.peoplePage) };
    count += (await shown(api('POST /api/join-requests/approve', { body }))).approved;
  }
  toast(`Approved ${peopleCount(count)}.`);
}

/** Who waits to join one of these teams. It draws nothing while nobody does. */
export function JoinRequests({ teams }: { teams: Team[] }): ReactNode {
  const { mutate, isPending } = useMutation({ mutationFn: approve, onError: toastError });
  const names = new Map(teams.map(({ id, name }) => [id, name]));
  const requests = useJoinRequests()?.filter(({ userGroupId }) => names.has(userGroupId)) ?? [];
  if (requests.length === 0) return null;

  return (
    <Section
      title="Waiting for approval"
      description="Newcomers type their own name and address."
      action={
        requests.length > 1 && (
          <Button
            size="sm"
            variant="primary"
            isPending={isPending}
            onPress={() => mutate(requests.map(({ id }) => id))}
          >
            Approve all {requests.length}
          </Button>
        )
      }
    >
      <List label="Waiting for approval">
        {requests.map(({ id, name, email, userId, userGroupId, family }) => (
          <Row
            key={id}
            leading={<Avatar user={{ name }} />}
            title={name}
            description={`${names.get(userGroupId)} · ${userId ? 'has an account' : email}${family ? ` · for ${[...(family.joinsToo ? [name] : []), ...family.childNames].join(', ')}` : ''}`}
            actions={
              <>
                <IconButton
                  icon={X}
                  label={`Decline ${name}`}
                  onPress={() =>
                    api('DELETE /api/join-requests/:id', { params: { id } }).catch(toastError)
                  }
                />
                <IconButton
                  variant="primary"
                  icon={Check}
                  label={`Approve ${name}`}
                  onPress={() =>
                    api('POST /api/join-requests/:id/approve', { params: { id } }).catch(toastError)
                  }
                />
              </>
            }
          />
        ))}
      </List>
    </Section>
  );
}

import type { Team } from '@rookery/protocol';
import { useQuery } from '@tanstack/react-query';
import { Check, X } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  Avatar,
  api,
  IconButton,
  List,
  Row,
  Section,
  toastError,
  useRefetchOn,
} from '../platform/index.ts';

const queryKey = ['join-requests'];

/** Who waits to join one of these teams. It draws nothing while nobody does. */
export function JoinRequests({ teams }: { teams: Team[] }): ReactNode {
  const { data } = useQuery({ queryKey, queryFn: () => api('GET /api/join-requests') });
  useRefetchOn(['admissions:changed'], queryKey);
  const names = new Map(teams.map(({ id, name }) => [id, name]));
  const requests = data?.joinRequests.filter(({ userGroupId }) => names.has(userGroupId)) ?? [];
  if (requests.length === 0) return null;

  return (
    <Section title="Waiting for approval" description="Newcomers type their own name and address.">
      <List label="Waiting for approval">
        {requests.map(({ id, name, email, userId, userGroupId }) => (
          <Row
            key={id}
            leading={<Avatar user={{ name }} />}
            title={name}
            description={`${names.get(userGroupId)} · ${userId ? 'has an account' : email}`}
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

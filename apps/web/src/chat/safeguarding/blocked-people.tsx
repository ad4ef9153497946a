import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import {
  Avatar,
  Button,
  List,
  nameOf,
  Row,
  Section,
  toastError,
  useUsers,
} from '../../platform/index.ts';
import { blocksQuery, setBlocked } from './queries.ts';

/** It draws nothing for someone who has blocked nobody. */
export function BlockedPeople(): ReactNode {
  const users = useUsers();
  const blocked = useQuery(blocksQuery).data?.userIds.flatMap((id) => users.get(id) ?? []);
  if (!blocked?.length) return null;

  return (
    <Section title="Blocked people">
      <List label="Blocked people">
        {blocked.map((user) => (
          <Row
            key={user.id}
            leading={<Avatar user={user} size="sm" />}
            title={nameOf(user)}
            actions={
              <Button size="sm" onPress={() => setBlocked(user.id, false).catch(toastError)}>
                Unblock
              </Button>
            }
          />
        ))}
      </List>
    </Section>
  );
}

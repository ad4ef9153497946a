import { type Attendee, type EventDetail, standingHeadings } from '@rookery/protocol';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import {
  Avatar,
  api,
  Badge,
  Button,
  Checkbox,
  Dialog,
  Form,
  Hint,
  List,
  Loaded,
  nameOf,
  Row,
  Section,
  useUsers,
} from '../../platform/index.ts';
import { ANSWERED, refetchSchedule } from '../live.tsx';

type Props = EventDetail & { onClose: () => void };

function Picker({
  occurrence,
  squad,
  attendees,
  onClose,
}: Props & { attendees: Attendee[] }): ReactNode {
  const users = useUsers();
  const before = new Set(squad.map(({ userId }) => userId));
  const [picked, setPicked] = useState(before);
  const available = attendees.filter(
    ({ userId, standing }) => standing !== 'notGoing' || before.has(userId),
  );

  async function save(): Promise<void> {
    const { eventId: id, recurrenceId } = occurrence;
    await api('PUT /api/schedule/events/:id/squad', {
      params: { id },
      body: { recurrenceId, userIds: [...picked] },
    });
    await refetchSchedule();
    onClose();
  }

  return (
    <Form submitLabel="Save and tell them" onSubmit={save} onCancel={onClose}>
      {standingHeadings.map(([standing, heading]) => {
        const ids = available.flatMap((each) => (each.standing === standing ? each.userId : []));
        const pickAll = (
          <Button variant="ghost" size="sm" onPress={() => setPicked(picked.union(new Set(ids)))}>
            Pick all
          </Button>
        );
        return (
          ids.length > 0 && (
            <Section key={heading} title={heading} action={standing === 'going' && pickAll}>
              <div>
                {ids.map((id) => (
                  <Checkbox
                    key={id}
                    isSelected={picked.has(id)}
                    onChange={() => setPicked(picked.symmetricDifference(new Set([id])))}
                  >
                    {nameOf(users.get(id))}
                  </Checkbox>
                ))}
              </div>
            </Section>
          )
        );
      })}
      <Hint>
        {available.length === 0
          ? 'Nobody is available.'
          : `${picked.size} picked. Only those who come in or go out are told.`}
      </Hint>
    </Form>
  );
}

export function SquadDialog(props: Props): ReactNode {
  const { eventId: id, recurrenceId } = props.occurrence;
  const query = useQuery({
    queryKey: [...ANSWERED, 'attendees', id, recurrenceId],
    queryFn: () =>
      api('GET /api/schedule/events/:id/availability', { params: { id }, query: { recurrenceId } }),
  });
  return (
    <Dialog title="Pick the squad" size="sm" onClose={props.onClose}>
      <Loaded query={query}>
        {({ attendees }) => <Picker {...props} attendees={attendees} />}
      </Loaded>
    </Dialog>
  );
}

export function Squad({
  squad,
  onChange,
}: Pick<EventDetail, 'squad'> & { onChange?: () => void }): ReactNode {
  const users = useUsers();
  if (squad.length === 0) return null;
  return (
    <Section
      title={`Squad (${squad.filter(({ hasDroppedOut }) => !hasDroppedOut).length})`}
      action={
        onChange && (
          <Button size="sm" aria-label="Change the squad" onPress={onChange}>
            Change
          </Button>
        )
      }
    >
      <List label="Squad">
        {squad.map(({ userId, hasDroppedOut }) => (
          <Row
            key={userId}
            leading={<Avatar user={users.get(userId)} size="sm" />}
            title={nameOf(users.get(userId))}
            trailing={hasDroppedOut && <Badge tone="danger">Dropped out</Badge>}
          />
        ))}
      </List>
    </Section>
  );
}

import { pathOf } from '@rookery/client';
import {
  type Attendee,
  type Availability,
  type Occurrence,
  standingHeadings,
} from '@rookery/protocol';
import { useMutation, useQuery } from '@tanstack/react-query';
import { BellRing, Download, FileSpreadsheet, FileText } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  Avatar,
  api,
  Button,
  List,
  Loaded,
  Menu,
  MenuItem,
  nameOf,
  Row,
  Section,
  toast,
  toastError,
  useUsers,
} from '../../platform/index.ts';
import { here, isOver, useNow } from '../dates.ts';
import { ANSWERED } from '../live.tsx';
import { useAnswer } from './answer.ts';
import styles from './availability.module.css';
import { countsLabel, statusDisplay, statuses } from './statuses.tsx';
import { useRunsEvent } from './use-runs-event.ts';

interface Of {
  occurrence: Occurrence;
}

function ExportMenu({ occurrence: { eventId, recurrenceId } }: Of): ReactNode {
  function save(format: 'csv' | 'text'): void {
    const request = { params: { id: eventId }, query: { recurrenceId, format } };
    const href = pathOf('GET /api/schedule/events/:id/availability/export', request);
    Object.assign(document.createElement('a'), { href, download: '' }).click();
  }
  return (
    <Menu
      label="Export"
      trigger={
        <Button size="sm" icon={Download}>
          Export
        </Button>
      }
    >
      <MenuItem icon={FileSpreadsheet} onAction={() => save('csv')}>
        Spreadsheet (CSV)
      </MenuItem>
      <MenuItem icon={FileText} onAction={() => save('text')}>
        Text list
      </MenuItem>
    </Menu>
  );
}

function NudgeButton({ occurrence: { eventId, recurrenceId } }: Of): ReactNode {
  const { mutate, isPending } = useMutation({
    mutationFn: () =>
      api('POST /api/schedule/events/:id/nudge', {
        params: { id: eventId },
        body: { recurrenceId },
      }),
    onSuccess: ({ nudged }) =>
      toast(nudged === 1 ? 'Reminded 1 person' : `Reminded ${nudged} people`),
    onError: toastError,
  });
  return (
    <Button
      variant="ghost"
      size="sm"
      icon={BellRing}
      isPending={isPending}
      onPress={() => mutate()}
    >
      Remind them
    </Button>
  );
}

function AttendeeRow({ occurrence, attendee }: Of & { attendee: Attendee }): ReactNode {
  const { userId, standing, note } = attendee;
  const user = useUsers().get(userId);
  const runsEvent = useRunsEvent(occurrence);
  const { mutate } = useAnswer();
  const to = [occurrence];
  const menu = (
    <Menu label={`Answer for ${nameOf(user)}`}>
      {statuses.map((status) => (
        <MenuItem key={status} onAction={() => mutate({ to, userId, status })}>
          {statusDisplay[status].label}
        </MenuItem>
      ))}
      {standing && (
        <MenuItem onAction={() => mutate({ to, userId, status: null })}>Clear the answer</MenuItem>
      )}
    </Menu>
  );
  return (
    <Row
      leading={<Avatar user={user} size="sm" />}
      title={nameOf(user)}
      description={note}
      actions={runsEvent && !occurrence.cancelled && menu}
    />
  );
}

/** Who answered what. Its coach also sees the notes and who is silent, and can act on them. */
export function Attendees({
  occurrence,
  availability,
}: Of & { availability: Availability }): ReactNode {
  const { eventId: id, recurrenceId, cancelled } = occurrence;
  const runsEvent = useRunsEvent(occurrence);
  const now = useNow();
  const query = useQuery({
    queryKey: [...ANSWERED, 'attendees', id, recurrenceId],
    queryFn: () =>
      api('GET /api/schedule/events/:id/availability', { params: { id }, query: { recurrenceId } }),
    select: ({ attendees }) =>
      standingHeadings
        .map(([standing, heading]) => ({
          standing,
          heading,
          people: attendees.filter((each) => each.standing === standing),
        }))
        .filter(({ people }) => people.length > 0),
  });
  const isLate = availability.deadlineAt !== null && here(availability.deadlineAt) <= now;
  const canNudge = !cancelled && !isLate && !isOver(occurrence, now);

  return (
    <Section
      title="Answers"
      description={countsLabel(availability) || 'Nobody is going yet'}
      action={runsEvent && <ExportMenu occurrence={occurrence} />}
    >
      <Loaded query={query}>
        {(conversations) => (
          <>
            <div aria-hidden className={styles.meter}>
              {conversations.map(({ standing, heading, people }) => (
                <span key={heading} data-standing={standing} style={{ flex: people.length }} />
              ))}
            </div>
            {conversations.map(({ standing, heading, people }) => (
              <div key={heading}>
                <div className={styles.heading}>
                  <h3>
                    {heading} ({people.length})
                  </h3>
                  {standing === null && canNudge && <NudgeButton occurrence={occurrence} />}
                </div>
                <List label={heading}>
                  {people.map((attendee) => (
                    <AttendeeRow
                      key={attendee.userId}
                      occurrence={occurrence}
                      attendee={attendee}
                    />
                  ))}
                </List>
              </div>
            ))}
          </>
        )}
      </Loaded>
    </Section>
  );
}

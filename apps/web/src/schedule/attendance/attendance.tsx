import {
  type AttendanceMark,
  attendanceMarks,
  type EventDetail,
  limits,
  type Occurrence,
} from '@rookery/protocol';
import { type ReactNode, useState } from 'react';
import {
  api,
  Button,
  Dialog,
  Form,
  Hint,
  Loaded,
  nameOf,
  Section,
  useUsers,
} from '../../platform/index.ts';
import { refetchSchedule } from '../live.tsx';
import styles from './attendance.module.css';
import { type Attendance, markLabels, marksLabel, useAttendance } from './queries.ts';

interface Props {
  occurrence: Occurrence;
  onClose: () => void;
}

function Marks({ occurrence, entries, isSaved, onClose }: Props & Attendance): ReactNode {
  const users = useUsers();
  const [changed, setChanged] = useState(new Map<number, AttendanceMark | null>());
  const shown = entries.map((entry) => ({
    ...entry,
    mark: changed.has(entry.userId) ? (changed.get(entry.userId) ?? null) : entry.mark,
  }));

  async function save(): Promise<void> {
    const { eventId: id, recurrenceId } = occurrence;
    // Once it is saved only changes are sent, so that two coaches do not undo each other's marks.
    const unsent = shown.filter(({ userId }) => !isSaved || changed.has(userId));
    while (unsent.length > 0) {
      const body = { recurrenceId, entries: unsent.splice(0, limits.squadSize) };
      await api('PUT /api/schedule/events/:id/attendance', { params: { id }, body });
    }
    await refetchSchedule();
    onClose();
  }

  return (
    <Form submitLabel="Save attendance" onSubmit={save} onCancel={onClose}>
      <Hint>
        {!isSaved && 'Filled in from the answers. '}Tap a mark again to leave someone out of the
        count.
      </Hint>
      {shown.map(({ userId, mark: chosen }) => (
        <fieldset key={userId} aria-label={nameOf(users.get(userId))} className={styles.person}>
          <span className="truncate">{nameOf(users.get(userId))}</span>
          <div>
            {attendanceMarks.map((mark) => (
              <Button
                key={mark}
                size="sm"
                data-mark={mark}
                aria-pressed={mark === chosen}
                onPress={() =>
                  setChanged(new Map(changed).set(userId, mark === chosen ? null : mark))
                }
              >
                {markLabels[mark]}
              </Button>
            ))}
          </div>
        </fieldset>
      ))}
    </Form>
  );
}

export function AttendanceDialog({ occurrence, onClose }: Props): ReactNode {
  return (
    <Dialog title="Attendance" onClose={onClose}>
      <Loaded query={useAttendance(occurrence)}>
        {(attendance) => <Marks {...attendance} occurrence={occurrence} onClose={onClose} />}
      </Loaded>
    </Dialog>
  );
}

/** It shows once attendance has been taken. */
export function AttendanceSummary({
  occurrence,
  onChange,
}: Pick<EventDetail, 'occurrence'> & { onChange: () => void }): ReactNode {
  const { data } = useAttendance(occurrence);
  if (!data?.isSaved) return null;
  return (
    <Section
      title="Attendance"
      description={marksLabel((mark) => data.entries.filter((entry) => entry.mark === mark).length)}
      action={
        <Button size="sm" aria-label="Change the attendance" onPress={onChange}>
          Change
        </Button>
      }
    >
      {null}
    </Section>
  );
}

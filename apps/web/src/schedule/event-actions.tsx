import { type EventDetail, limits, type Scope } from '@rookery/protocol';
import { useNavigate } from '@tanstack/react-router';
import { CalendarCheck, CalendarX, Copy, Pencil, Trash2, Trophy } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api, IconLink, Menu, MenuItem, TextField } from '../platform/index.ts';
import { dateOf, spanOf } from './dates.ts';
import { addressOf } from './event-link.tsx';
import { refetchSchedule } from './live.tsx';
import { ResultDialog } from './result-dialog.tsx';
import { ScopeDialog } from './scope-dialog.tsx';

const deeds = {
  cancel: {
    title: 'Call off this event?',
    confirmLabel: 'Call off',
    children: 'It stays in the schedule, marked as cancelled. Those who are invited are told.',
  },
  restore: {
    title: 'Restore this event?',
    confirmLabel: 'Restore',
    children: 'It is on again, with the answers that it had. Those who are invited are told.',
  },
  delete: {
    title: 'Delete this event?',
    confirmLabel: 'Delete',
    children: 'It leaves the schedule for good, and so do its answers.',
  },
};

export function EventActions({
  event,
  occurrence,
  children,
}: EventDetail & { children?: ReactNode }): ReactNode {
  const navigate = useNavigate();
  const [deed, setDeed] = useState<keyof typeof deeds>();
  const [cancelReason, setCancelReason] = useState('');
  const [isScoring, setScoring] = useState(false);

  async function perform(scope: Scope): Promise<void> {
    const request = {
      params: { id: event.id },
      query: { scope, recurrenceId: occurrence.recurrenceId, version: event.version },
    };
    if (deed === 'delete') {
      await api('DELETE /api/schedule/events/:id', request);
      await navigate({
        to: '/schedule',
        search: { date: dateOf(spanOf(occurrence)[0]) },
        replace: true,
      });
    } else {
      await api('PATCH /api/schedule/events/:id', {
        ...request,
        body: { cancelled: deed === 'cancel', cancelReason },
      });
    }
    await refetchSchedule();
  }

  return (
    <>
      <IconLink icon={Pencil} label="Edit" to="/schedule/edit/$id" {...addressOf(occurrence)} />
      <Menu label="More">
        {!occurrence.cancelled && children}
        {!occurrence.cancelled && (
          <MenuItem icon={Trophy} onAction={() => setScoring(true)}>
            {occurrence.result ? 'Change the result' : 'Add the result'}
          </MenuItem>
        )}
        <MenuItem
          icon={Copy}
          onAction={() =>
            navigate({
              to: '/schedule/new',
              search: { copy: event.id, at: occurrence.recurrenceId },
            })
          }
        >
          Duplicate
        </MenuItem>
        {occurrence.cancelled ? (
          <MenuItem icon={CalendarCheck} onAction={() => setDeed('restore')}>
            Restore event
          </MenuItem>
        ) : (
          <MenuItem icon={CalendarX} onAction={() => setDeed('cancel')}>
            Cancel event
          </MenuItem>
        )}
        <MenuItem icon={Trash2} isDanger onAction={() => setDeed('delete')}>
          Delete event
        </MenuItem>
      </Menu>
      {isScoring && <ResultDialog occurrence={occurrence} onClose={() => setScoring(false)} />}
      {deed && (
        <ScopeDialog
          {...deeds[deed]}
          isDanger={deed !== 'restore'}
          scopes={occurrence.repeats ? ['this', 'following', 'all'] : ['all']}
          fields={
            deed === 'cancel' && (
              <TextField
                label="Reason"
                placeholder="Optional"
                autoComplete="off"
                maxLength={limits.matchDetailCharacters}
                value={cancelReason}
                onChange={setCancelReason}
              />
            )
          }
          onConfirm={perform}
          onClose={() => setDeed(undefined)}
        />
      )}
    </>
  );
}

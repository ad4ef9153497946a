import type { EventDetail } from '@rookery/protocol';
import { Car, ClipboardCheck, ClipboardList, ListChecks, Paperclip } from 'lucide-react';
import type { ReactNode } from 'react';
import { MenuItem } from '../platform/index.ts';
import { AttachDialog } from './attachments/attachments.tsx';
import { AttendanceDialog, AttendanceSummary } from './attendance/attendance.tsx';
import { isOver, useNow } from './dates.ts';
import { Duties } from './duties/duties.tsx';
import { DutyDialog } from './duties/duty-dialog.tsx';
import { Squad, SquadDialog } from './squads/squad.tsx';

// Each part of a match day starts from the event's menu, and takes room on the page only once it is used.

export type MatchDayDialog = 'attendance' | 'squad' | 'task' | 'lift' | 'file';

type Props = EventDetail & { onOpen: (dialog?: MatchDayDialog) => void };

export function useIsAhead(detail?: EventDetail): boolean {
  const now = useNow();
  return detail !== undefined && !detail.occurrence.cancelled && !isOver(detail.occurrence, now);
}

export function MatchDayItems({ onOpen, ...detail }: Props): ReactNode {
  const { occurrence, canRun, canEdit } = detail;
  const isAhead = useIsAhead(detail);
  return (
    <>
      {canRun && (
        <MenuItem icon={ClipboardCheck} onAction={() => onOpen('attendance')}>
          Take attendance
        </MenuItem>
      )}
      {canRun && isAhead && occurrence.availability && (
        <MenuItem icon={ListChecks} onAction={() => onOpen('squad')}>
          Pick the squad
        </MenuItem>
      )}
      {canRun && isAhead && (
        <MenuItem icon={ClipboardList} onAction={() => onOpen('task')}>
          Add a duty
        </MenuItem>
      )}
      {(canRun || occurrence.isMine) && isAhead && (
        <MenuItem icon={Car} onAction={() => onOpen('lift')}>
          Offer a lift
        </MenuItem>
      )}
      {canEdit && (
        <MenuItem icon={Paperclip} onAction={() => onOpen('file')}>
          Attach a file
        </MenuItem>
      )}
    </>
  );
}

export function MatchDay({
  dialog,
  onOpen,
  ...detail
}: Props & { dialog?: MatchDayDialog }): ReactNode {
  const { occurrence, canRun, squad } = detail;
  const isAhead = useIsAhead(detail);
  const close = (): void => onOpen();
  return (
    <>
      {canRun && !occurrence.cancelled && (
        <AttendanceSummary occurrence={occurrence} onChange={() => onOpen('attendance')} />
      )}
      <Squad
        squad={squad}
        onChange={canRun && isAhead && occurrence.availability ? () => onOpen('squad') : undefined}
      />
      <Duties {...detail} isOpen={isAhead} />
      {dialog === 'attendance' && <AttendanceDialog occurrence={occurrence} onClose={close} />}
      {dialog === 'squad' && <SquadDialog {...detail} onClose={close} />}
      {(dialog === 'task' || dialog === 'lift') && (
        <DutyDialog occurrence={occurrence} kind={dialog} onClose={close} />
      )}
      {dialog === 'file' && <AttachDialog {...detail} onClose={close} />}
    </>
  );
}

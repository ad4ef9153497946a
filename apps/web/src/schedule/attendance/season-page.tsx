import { addDays } from '@rookery/calendar';
import { pathOf } from '@rookery/client';
import { type AttendanceCounts, attendanceMarks, runsTeam, type Season } from '@rookery/protocol';
import { useQuery } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import { ClipboardCheck, Download } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import {
  api,
  EmptyState,
  Hint,
  IconAnchor,
  Inline,
  Loaded,
  nameOf,
  Page,
  Section,
  Select,
  Stack,
  useMe,
  useUsers,
} from '../../platform/index.ts';
import { useTeams } from '../../teams/index.ts';
import { dateOf, dayLabel, useNow } from '../dates.ts';
import { DateField } from '../event-form/typed-field.tsx';
import { addressOf, keyOf } from '../event-link.tsx';
import { ANSWERED } from '../live.tsx';
import { useTypes } from '../queries.ts';
import styles from './attendance.module.css';
import { markLabels, marksLabel } from './queries.ts';

function totalOf({ present, late, excused, absent }: AttendanceCounts): number {
  return present + late + excused + absent;
}

/** Someone who came late was there. */
function shareOf(counts: AttendanceCounts): number {
  return (counts.present + counts.late) / totalOf(counts);
}

function Bar({ counts, height }: { counts: AttendanceCounts; height?: string }): ReactNode {
  return (
    <span aria-hidden className={styles.bar} style={{ height }}>
      {attendanceMarks.map(
        (mark) =>
          counts[mark] > 0 && <span key={mark} data-mark={mark} style={{ flex: counts[mark] }} />,
      )}
    </span>
  );
}

function Totals({ dates, players }: Season): ReactNode {
  const users = useUsers();
  const [first, last] = [dates[0], dates.at(-1)];
  if (!first || !last) {
    return (
      <EmptyState icon={ClipboardCheck} title="No attendance on these days">
        Open an event, and choose Take attendance from its menu.
      </EmptyState>
    );
  }
  const most = Math.max(...dates.map(({ counts }) => totalOf(counts)));
  return (
    <>
      <Section
        title="By date"
        description={
          first === last
            ? dayLabel(first.start)
            : `${dates.length} dates, ${dayLabel(first.start)} – ${dayLabel(last.start)}`
        }
      >
        <div className={styles.chart}>
          {dates.map((date) => {
            const label = `${date.title}, ${dayLabel(date.start)}: ${marksLabel((mark) => date.counts[mark])}`;
            return (
              <Link
                key={keyOf(date)}
                to="/schedule/event/$id"
                {...addressOf(date)}
                aria-label={label}
                title={label}
              >
                <Bar counts={date.counts} height={`${(100 * totalOf(date.counts)) / most}%`} />
              </Link>
            );
          })}
        </div>
        <p aria-hidden className={styles.legend}>
          {attendanceMarks.map((mark) => (
            <span key={mark} data-mark={mark}>
              {markLabels[mark]}
            </span>
          ))}
        </p>
      </Section>
      <Section title="By player">
        <ul aria-label="By player" className={styles.players}>
          {players
            .toSorted((a, b) => shareOf(b.counts) - shareOf(a.counts))
            .map(({ userId, counts }) => (
              <li key={userId}>
                <span className="truncate">{nameOf(users.get(userId))}</span>
                <strong>{Math.round(100 * shareOf(counts))}%</strong>
                <Bar counts={counts} />
                <Hint>{marksLabel((mark) => counts[mark])}</Hint>
              </li>
            ))}
        </ul>
      </Section>
    </>
  );
}

function Report({ teams }: { teams: { value: number; label: string }[] }): ReactNode {
  const today = dateOf(useNow());
  const { data: types = [] } = useTypes();
  const [teamId, setTeamId] = useState(teams[0]?.value ?? 0);
  const [typeId, setTypeId] = useState(0);
  const [firstDay, setFirstDay] = useState(addDays(today, -365));
  const [lastDay, setLastDay] = useState(addDays(today, 1));
  const query = {
    userGroupId: teamId || undefined,
    typeId: typeId || undefined,
    firstDay,
    lastDay,
  };
  const season = useQuery({
    queryKey: [...ANSWERED, 'season', query],
    queryFn: () => api('GET /api/schedule/attendance', { query }),
  });
  return (
    <Page
      title="Attendance"
      back={{ to: '/schedule' }}
      actions={
        <IconAnchor
          icon={Download}
          label="Export as a spreadsheet"
          download
          href={pathOf('GET /api/schedule/attendance/export', { query })}
        />
      }
    >
      <Stack gap={3}>
        <Inline fill gap={3}>
          <Select label="Team" options={teams} value={teamId} onChange={setTeamId} />
          <Select
            label="Type"
            options={[
              { value: 0, label: 'All types' },
              ...types.map(({ id, name }) => ({ value: id, label: name })),
            ]}
            value={typeId}
            onChange={setTypeId}
          />
        </Inline>
        <Inline fill gap={3}>
          <DateField label="From" value={firstDay} onChange={setFirstDay} />
          <DateField label="To" min={firstDay} value={lastDay} onChange={setLastDay} />
        </Inline>
      </Stack>
      <Loaded query={season}>{(loaded) => <Totals {...loaded} />}</Loaded>
    </Page>
  );
}

export function SeasonPage(): ReactNode {
  const me = useMe();
  const everyone = me.manages ? [{ value: 0, label: 'Everyone' }] : [];
  return (
    <Loaded query={useTeams()}>
      {({ userGroups }) => (
        <Report
          teams={[
            ...userGroups.flatMap((team) =>
              runsTeam(me, team) ? { value: team.id, label: team.name } : [],
            ),
            ...everyone,
          ]}
        />
      )}
    </Loaded>
  );
}

import { limits, runsTeam } from '@rookery/protocol';
import { getRouteApi, Link } from '@tanstack/react-router';
import {
  CalendarSync,
  ChevronRight,
  ClipboardCheck,
  FileUp,
  ListChecks,
  Plane,
  Plus,
  Search,
  Tags,
} from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button, IconButton, Loaded, Menu, MenuItem, Page, useMe } from '../platform/index.ts';
import { dateOf, useNow } from './dates.ts';
import { useIsPhone, useSwipe } from './device.ts';
import { usePending } from './live.tsx';
import { CopyNotice } from './offline/copy-notice.tsx';
import { isSameMonth, periodOf, rangeOf, stepped, titleOf } from './period.ts';
import { useInvitableTeams, useOccurrences, usePrefetch } from './queries.ts';
import styles from './schedule.module.css';
import { passes, type ScheduleSearch } from './search.ts';
import { Filters, PeriodControls } from './toolbar.tsx';
import { Matches, viewComponents } from './views.tsx';

const route = getRouteApi('/_app/schedule/');

function PendingBanner(): ReactNode {
  const count = usePending().data?.length;
  if (!count) return null;
  return (
    <Link to="/schedule/pending" className={styles.banner}>
      <ListChecks aria-hidden />
      {count === 1 ? '1 event waits' : `${count} events wait`} for your answer
      <ChevronRight aria-hidden />
    </Link>
  );
}

function MoreMenu(): ReactNode {
  const navigate = route.useNavigate();
  const me = useMe();
  const { manages } = me;
  const coaches = useInvitableTeams().some((team) => runsTeam(me, team));
  return (
    <Menu label="More">
      <MenuItem icon={Plane} onAction={() => navigate({ to: '/schedule/away' })}>
        Away periods
      </MenuItem>
      {(manages || coaches) && (
        <MenuItem icon={ClipboardCheck} onAction={() => navigate({ to: '/schedule/attendance' })}>
          Attendance
        </MenuItem>
      )}
      <MenuItem icon={CalendarSync} onAction={() => navigate({ to: '/settings/calendar-feed' })}>
        Show in my calendar app
      </MenuItem>
      {manages && (
        <MenuItem icon={FileUp} onAction={() => navigate({ to: '/schedule/import' })}>
          Import events
        </MenuItem>
      )}
      {manages && (
        <MenuItem icon={Tags} onAction={() => navigate({ to: '/settings/event-types' })}>
          Event types
        </MenuItem>
      )}
    </Menu>
  );
}

export function SchedulePage(): ReactNode {
  const search = route.useSearch();
  const navigate = route.useNavigate();
  const isPhone = useIsPhone();
  const today = dateOf(useNow());
  const { manages } = useMe();
  const canCreate = useInvitableTeams().length > 0 || manages;
  const [isFiltering, setFiltering] = useState(false);

  const { date = today, q, answer, type, view: asked = isPhone ? 'agenda' : 'month' } = search;
  const view = isPhone && asked === 'week' ? 'day' : asked;
  const looksAhead = Boolean(q?.trim() || answer);
  const showsFilters = isFiltering || Boolean(q || answer || type || search.team);
  const range = looksAhead
    ? rangeOf(today, 365 * limits.scheduleQueryYears)
    : periodOf(view, date, type ? undefined : today);
  const query = useOccurrences(range, looksAhead ? { q, answer } : {});
  usePrefetch(periodOf(view, stepped(view, date, 1), today));
  usePrefetch(periodOf(view, stepped(view, date, -1), today));
  const Shown = looksAhead ? Matches : viewComponents[view];

  const change = (changes: ScheduleSearch): void =>
    void navigate({ search: (old) => ({ ...old, ...changes }), replace: !changes.view });
  const create = (start?: string): void =>
    void navigate({ to: '/schedule/new', search: { start } });

  function step(by: 1 | -1): void {
    if (looksAhead) return;
    const next = stepped(view, date, by);
    const isThisMonth = (view === 'agenda' || view === 'month') && isSameMonth(next, today);
    change({ date: isThisMonth ? undefined : next });
  }

  function toggleFilters(): void {
    if (showsFilters) change({ q: undefined, answer: undefined, type: undefined, team: undefined });
    setFiltering(!showsFilters);
  }

  const swipe = useSwipe(step);
  return (
    <Page
      title={looksAhead ? 'From today on' : titleOf(view, date)}
      width="full"
      actions={
        <>
          {isPhone && (
            <IconButton
              icon={Search}
              label="Search and filter"
              aria-pressed={showsFilters}
              onPress={toggleFilters}
            />
          )}
          {canCreate && isPhone && (
            <IconButton icon={Plus} label="New event" onPress={() => create(search.date)} />
          )}
          {canCreate && !isPhone && (
            <Button variant="primary" icon={Plus} onPress={() => create(search.date)}>
              New event
            </Button>
          )}
          <MoreMenu />
        </>
      }
    >
      <div className={styles.toolbar}>
        <PeriodControls view={looksAhead ? null : view} onStep={step} onChange={change} />
        {(showsFilters || !isPhone) && <Filters search={search} onChange={change} />}
        <CopyNotice />
      </div>
      <PendingBanner />
      <div className={styles.view} {...swipe}>
        <Loaded query={query}>
          {(occurrences) => (
            <Shown
              key={range.firstDate}
              date={date}
              range={range}
              occurrences={occurrences.filter((each) => passes(search, each))}
              onSelect={(chosen) => change({ date: chosen })}
              onCreate={canCreate && !isPhone ? create : undefined}
            />
          )}
        </Loaded>
      </div>
    </Page>
  );
}

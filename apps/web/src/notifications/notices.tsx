import type { Notice } from '@rookery/protocol';
import { useInfiniteQuery } from '@tanstack/react-query';
import { useRouter } from '@tanstack/react-router';
import {
  AlarmClock,
  CalendarCheck,
  CalendarClock,
  ListOrdered,
  type LucideIcon,
  Mail,
  ShieldCheck,
  UserPlus,
} from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { messageLinkStyles } from '../chat/index.ts';
import {
  api,
  attention,
  briefTime,
  EmptyState,
  IconTile,
  Row,
  useStore,
} from '../platform/index.ts';
import { inLocalTime } from './local-time.ts';
import styles from './notifications.module.css';
import { Pages, unreadDot } from './pages.tsx';
import { noticesQuery } from './queries.ts';

const icons: Record<Notice['kind'], LucideIcon> = {
  reminder: AlarmClock,
  nudge: CalendarCheck,
  event: CalendarClock,
  waitlist: ListOrdered,
  contact: Mail,
  request: UserPlus,
  report: ShieldCheck,
};

/** It keeps its mark for as long as the list is open, though being listed has made it read. */
function NoticeRow({ notice }: { notice: Notice }): ReactNode {
  const { history } = useRouter();
  const [isNew] = useState(!notice.isRead);
  return (
    <Row
      onPress={() => history.push(notice.url)}
      leading={<IconTile icon={icons[notice.kind]} />}
      title={
        <span className={messageLinkStyles.title}>
          <span className={styles.wrapping}>
            {isNew && unreadDot}
            {notice.title}
          </span>
          <time dateTime={notice.createdAt}>{briefTime(notice.createdAt)}</time>
        </span>
      }
      description={<span className={messageLinkStyles.excerpt}>{inLocalTime(notice)}</span>}
    />
  );
}

export function Notices(): ReactNode {
  const query = useInfiniteQuery({
    ...noticesQuery,
    refetchOnMount: 'always',
    select: ({ pages }) => pages.flatMap(({ notices }) => notices),
  });
  const upTo = query.data?.find(({ isRead }) => !isRead)?.id;

  // What is read is not pushed, so a tab that nobody is looking at must not read.
  const isWatched = useStore(attention, (isLooking) => isLooking);
  useEffect(() => {
    if (!upTo || !isWatched) return;
    api('POST /api/inbox/notices/read', { body: { upTo } }).catch(() => undefined);
  }, [upTo, isWatched]);

  return (
    <Pages
      label="Reminders"
      query={query}
      empty={
        <EmptyState icon={AlarmClock} title="No reminders yet">
          Reminders, changes to your events and requests for you are kept here.
        </EmptyState>
      }
    >
      {(notice) => <NoticeRow key={notice.id} notice={notice} />}
    </Pages>
  );
}

import { type AuditEntry, MENTION } from '@rookery/protocol';
import { useInfiniteQuery } from '@tanstack/react-query';
import { ScrollText, Server } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  Avatar,
  api,
  Button,
  clockTime,
  dayLabel,
  EmptyState,
  fullTime,
  IconTile,
  Loaded,
  nameOf,
  Page,
  Section,
  useUsers,
} from '../platform/index.ts';
import styles from './workspace.module.css';

export function AuditPage(): ReactNode {
  const query = useInfiniteQuery({
    queryKey: ['audit'],
    queryFn: ({ pageParam }) =>
      api('GET /api/audit', { query: { before: pageParam || undefined } }),
    initialPageParam: 0,
    getNextPageParam: ({ entries, hasMore }) => (hasMore ? entries.at(-1)?.id : undefined),
    select: ({ pages }) => pages.flatMap((page) => page.entries),
  });

  return (
    <Page title="Audit log" back={{ to: '/settings', phoneOnly: true }}>
      <Loaded query={query}>{(entries) => <Days entries={entries} />}</Loaded>
      {query.hasNextPage && (
        <Button isPending={query.isFetchingNextPage} onPress={() => query.fetchNextPage()}>
          Show older entries
        </Button>
      )}
    </Page>
  );
}

function Days({ entries }: { entries: AuditEntry[] }): ReactNode {
  if (entries.length === 0) {
    return (
      <EmptyState icon={ScrollText} title="Nothing yet">
        What admins and managers change will be listed here.
      </EmptyState>
    );
  }
  return [...Map.groupBy(entries, ({ createdAt }) => dayLabel(createdAt))].map(([day, ofDay]) => (
    <Section key={day} title={day}>
      <ol className={styles.entries}>
        {ofDay.map((entry) => (
          <Entry key={entry.id} {...entry} />
        ))}
      </ol>
    </Section>
  ));
}

function Entry({ actorId, deed, createdAt }: AuditEntry): ReactNode {
  const users = useUsers();
  const actor = actorId === null ? undefined : users.get(actorId);
  return (
    <li>
      {actor ? <Avatar user={actor} size="sm" /> : <IconTile icon={Server} size="sm" />}
      <p>
        <strong>{actorId === null ? 'The operator' : nameOf(actor)}</strong>{' '}
        {deed.replace(MENTION, (_, id) => nameOf(users.get(Number(id))))}
      </p>
      <time dateTime={createdAt} title={fullTime(createdAt)}>
        {clockTime(createdAt)}
      </time>
    </li>
  );
}

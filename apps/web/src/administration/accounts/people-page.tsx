import { pathOf } from '@rookery/client';
import type { AccountFilter } from '@rookery/protocol';
import { keepPreviousData, useInfiniteQuery } from '@tanstack/react-query';
import { useNavigate, useSearch } from '@tanstack/react-router';
import { Download, MailPlus, SearchX, Upload, UserPlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { familyLabel, guardiansLabel, peopleCount } from '../../people/index.ts';
import {
  Avatar,
  api,
  Button,
  ButtonAnchor,
  ButtonLink,
  EmptyState,
  ErrorState,
  IconLink,
  List,
  LoadingState,
  Page,
  RowLink,
  Section,
  useUsers,
} from '../../platform/index.ts';
import { AccountBadges } from './account-badges.tsx';
import { Filters } from './filters.tsx';
import { accountsKey, useFreshAccounts } from './queries.ts';

const PAGE = 50;

export function PeoplePage(): ReactNode {
  const navigate = useNavigate();
  const filter = useSearch({ from: '/_app/settings/people/' });
  const change = (changes: AccountFilter): Promise<void> =>
    navigate({ to: '/settings/people', search: { ...filter, ...changes }, replace: true });

  return (
    <Page
      title="People"
      width="wide"
      back={{ to: '/settings', phoneOnly: true }}
      toolbar={<Filters filter={filter} onChange={change} />}
      actions={
        <>
          <IconLink to="/settings/people/import" icon={Upload} label="Import" />
          <IconLink to="/settings/people/invite" icon={MailPlus} label="Invite many" />
          <ButtonLink to="/settings/people/new" size="sm" variant="primary" icon={UserPlus}>
            Add
          </ButtonLink>
        </>
      }
    >
      <Results filter={filter} />
    </Page>
  );
}

function Results({ filter }: { filter: AccountFilter }): ReactNode {
  useFreshAccounts();
  const users = useUsers();
  const query = useInfiniteQuery({
    queryKey: [...accountsKey, filter],
    queryFn: ({ pageParam: offset, signal }) =>
      api('GET /api/users', { query: { ...filter, offset, limit: PAGE }, signal }),
    initialPageParam: 0,
    getNextPageParam: ({ total }, _, offset) => (offset + PAGE < total ? offset + PAGE : undefined),
    placeholderData: keepPreviousData,
  });

  const pages = query.data?.pages;
  if (!pages)
    return query.isError ? (
      <ErrorState error={query.error} onRetry={query.refetch} />
    ) : (
      <LoadingState />
    );
  const total = pages[0]?.total ?? 0;
  if (total === 0) {
    return (
      <EmptyState icon={SearchX} title="Nobody matches">
        Try fewer words, or another filter.
      </EmptyState>
    );
  }
  return (
    <Section
      title={peopleCount(total)}
      action={
        <ButtonAnchor
          size="sm"
          variant="ghost"
          icon={Download}
          download
          href={pathOf('GET /api/users/export', { query: filter })}
        >
          Export
        </ButtonAnchor>
      }
    >
      <List label="People">
        {pages
          .flatMap((page) => page.users)
          .map((account) => (
            <RowLink
              key={account.id}
              to="/settings/people/$id"
              params={{ id: String(account.id) }}
              leading={<Avatar user={account} />}
              title={account.name}
              description={[
                account.email,
                account.guardianIds
                  ? guardiansLabel(account.guardianIds, users)
                  : familyLabel(account, users),
              ]
                .filter(Boolean)
                .join(' · ')}
              trailing={<AccountBadges account={account} />}
            />
          ))}
      </List>
      {query.hasNextPage && (
        <Button isPending={query.isFetchingNextPage} onPress={() => query.fetchNextPage()}>
          Show more
        </Button>
      )}
    </Section>
  );
}

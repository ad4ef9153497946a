import type { TenantInUse } from '@rookery/protocol';
import { keepPreviousData, useInfiniteQuery } from '@tanstack/react-query';
import { Link, useNavigate, useSearch } from '@tanstack/react-router';
import { Building2, Lock, Plus, SearchX } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import {
  Badge,
  Button,
  EmptyState,
  Hint,
  IconButton,
  Loaded,
  Page,
  SearchField,
} from '../platform/index.ts';
import styles from './host.module.css';
import { NewTenant } from './new-tenant.tsx';
import { lock, planNames, useOperatorApi } from './operator.ts';
import { isAtALimit, measures } from './usage.ts';

export function TenantList(): ReactNode {
  const api = useOperatorApi();
  const navigate = useNavigate();
  const [q, setQ] = useState(useSearch({ from: '/host/' }).q ?? '');
  const [isCreating, setCreating] = useState(false);
  const query = useInfiniteQuery({
    queryKey: ['host', 'tenants', q],
    queryFn: ({ pageParam: after, signal }) =>
      api('GET /api/host/tenants', { query: { q, after }, signal }),
    initialPageParam: '',
    getNextPageParam: ({ tenants, hasMore }) => (hasMore ? tenants.at(-1)?.slug : undefined),
    placeholderData: keepPreviousData,
    select: ({ pages }) => ({
      tenants: pages.flatMap((page) => page.tenants),
      total: pages[0]?.total ?? 0,
    }),
  });

  function search(words: string): void {
    setQ(words);
    void navigate({ to: '/host', search: { q: words || undefined }, replace: true });
  }

  const actions = (
    <>
      <Button variant="primary" size="sm" icon={Plus} onPress={() => setCreating(true)}>
        New tenant
      </Button>
      <IconButton icon={Lock} label="Lock the panel" onPress={lock} />
    </>
  );
  return (
    <Page title="Host panel" width="wide" actions={actions}>
      <SearchField label="Search by name, slug or domain" value={q} onChange={search} />
      <Loaded query={query}>
        {(found) => (found.total > 0 ? <Table {...found} /> : <None isSearching={q !== ''} />)}
      </Loaded>
      {query.hasNextPage && (
        <Button isPending={query.isFetchingNextPage} onPress={() => query.fetchNextPage()}>
          Show more
        </Button>
      )}
      {isCreating && <NewTenant onClose={() => setCreating(false)} />}
    </Page>
  );
}

function None({ isSearching }: { isSearching: boolean }): ReactNode {
  return isSearching ? (
    <EmptyState icon={SearchX} title="No tenant matches" />
  ) : (
    <EmptyState icon={Building2} title="No tenants yet">
      Each club gets its own address, people and conversations.
    </EmptyState>
  );
}

function Table({ tenants, total }: { tenants: TenantInUse[]; total: number }): ReactNode {
  return (
    <>
      <table aria-label="Tenants" className={styles.table}>
        <thead>
          <tr>
            <th>Tenant</th>
            <th>Plan</th>
            {measures.map(([label]) => (
              <th key={label}>{label}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {tenants.map((tenant) => (
            <tr key={tenant.id}>
              <th scope="row">
                <Link to="/host/$slug" params={{ slug: tenant.slug }}>
                  {tenant.name}
                </Link>
                <Hint>{[tenant.slug, tenant.customDomain].filter(Boolean).join(' · ')}</Hint>
              </th>
              <td>
                <Badge>{planNames[tenant.plan]}</Badge>{' '}
                {tenant.status === 'suspended' && <Badge tone="warning">Suspended</Badge>}{' '}
                {isAtALimit(tenant) && <Badge tone="warning">At a limit</Badge>}
              </td>
              {measures.map(([label, read]) => (
                <td key={label} data-label={label}>
                  {read(tenant)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <Hint>
        Showing {tenants.length.toLocaleString()} of {total.toLocaleString()}
      </Hint>
    </>
  );
}

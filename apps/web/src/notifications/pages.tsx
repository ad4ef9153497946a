import type { UseInfiniteQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Button, List, Loaded } from '../platform/index.ts';
import styles from './notifications.module.css';

export const unreadDot = <span role="img" aria-label="New" className={styles.unread} />;

interface Props<T> {
  label: string;
  query: UseInfiniteQueryResult<T[]>;
  empty: ReactNode;
  children: (item: T) => ReactNode;
}

export function Pages<T>({ label, query, empty, children }: Props<T>): ReactNode {
  if (query.data?.length === 0) return empty;
  return (
    <Loaded query={query}>
      {(items) => (
        <>
          <List label={label}>{items.map(children)}</List>
          {query.hasNextPage && (
            <Button isPending={query.isFetchingNextPage} onPress={() => query.fetchNextPage()}>
              Show older
            </Button>
          )}
        </>
      )}
    </Loaded>
  );
}

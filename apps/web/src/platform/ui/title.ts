import { createStore } from '@rookery/client';
import { useEffect } from 'react';

const parts = createStore({ page: '', workspace: 'Rookery', unread: 0 });

parts.subscribe(() => {
  const { page, workspace, unread } = parts.get();
  document.title = `${unread ? `(${unread}) ` : ''}${page ? `${page} · ` : ''}${workspace}`;
});

export function setTitle(change: Partial<ReturnType<typeof parts.get>>): void {
  parts.update((current) => ({ ...current, ...change }));
}

export function usePageTitle(page: string): void {
  useEffect(() => {
    setTitle({ page });
    return () => setTitle({ page: '' });
  }, [page]);
}

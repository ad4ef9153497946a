import { createApi, isTransient } from '@rookery/client';
import { QueryClient, type QueryKey } from '@tanstack/react-query';

/** Calls any route of the protocol with this browser's cookie. */
export const api = createApi();

export const queryClient = new QueryClient({
  defaultOptions: {
    // Offline, a request fails and says so. By default it would wait behind a spinner.
    queries: {
      networkMode: 'always',
      refetchOnReconnect: true,
      retry: (failures, error) => failures < 2 && isTransient(error) && navigator.onLine,
    },
    mutations: { networkMode: 'always' },
  },
});

/**
 * Fetches the queries under a key again, or all of them. TanStack lets a request run on if it is
 * the query's first or nothing shows it, and takes its answer as fresh, so that one is made twice.
 */
export async function refetch(queryKey?: QueryKey): Promise<void> {
  const outdated = queryClient
    .getQueryCache()
    .findAll({ queryKey, fetchStatus: 'fetching' })
    .filter((query) => query.state.data === undefined || !query.isActive());
  await Promise.all([
    queryClient.invalidateQueries({ queryKey }),
    ...outdated.map(async (query) => {
      await Promise.allSettled([query.promise]);
      await queryClient.invalidateQueries({ queryKey: query.queryKey, exact: true });
    }),
  ]);
}

import { createApi, isTransient } from '@rookery/client';
import { QueryClient } from '@tanstack/react-query';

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

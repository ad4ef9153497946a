import { QueryObserver } from '@tanstack/react-query';
import { expect, onTestFinished, test } from 'vitest';
import { queryClient, refetch } from './api.ts';

/** A screen whose request reads `server.value` at once, and is answered when `arrive` is called. */
function slowScreen() {
  const server = { value: 'old' };
  const { promise: arrived, resolve: arrive } = Promise.withResolvers();
  async function queryFn() {
    const { value } = server;
    await arrived;
    return value;
  }
  const options = { queryKey: ['notices', 1], queryFn, staleTime: Number.POSITIVE_INFINITY };
  const observer = new QueryObserver(queryClient, options);
  const close = observer.subscribe(() => undefined);
  onTestFinished(() => queryClient.clear());
  return { server, arrive, options, observer, close };
}

test("a change during a screen's first request is shown", async () => {
  const { server, arrive, observer } = slowScreen();
  server.value = 'new';
  const refetched = refetch(['notices']);
  arrive();
  await refetched;
  expect(observer.getCurrentResult().data).toBe('new');
});

test('a change during the request of a screen that was left is shown on coming back', async () => {
  const { server, arrive, options, close } = slowScreen();
  close();
  server.value = 'new';
  const refetched = refetch(['notices']);
  const { promise } = queryClient.getQueryCache().find(options);
  arrive();
  await Promise.all([refetched, promise]);
  expect(await queryClient.fetchQuery(options)).toBe('new');
});

import { defineConfig } from 'vitest/config';

const PACKAGE_TEST = 'tests/cluster/package.test.ts';
/** Its fake timers would stop those of the node that the server's tests share. */
const FEED_TEST = 'apps/server/src/platform/realtime/feed.test.ts';

const patience = {
  testTimeout: 180_000,
  hookTimeout: 180_000,
  expect: { poll: { timeout: 10_000, interval: 20 } },
};

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      {
        test: {
          ...patience,
          name: 'unit',
          include: [
            'packages/*/src/**/*.test.ts',
            'apps/{chaos,cli,loadtest,web}/src/**/*.test.ts',
            FEED_TEST,
          ],
        },
      },
      {
        test: {
          ...patience,
          name: 'server',
          include: ['apps/server/src/**/*.test.ts'],
          exclude: [FEED_TEST],
          globalSetup: 'apps/server/src/testing/global-setup.ts',
          // The files of a worker share one node. Each test has a tenant of its own.
          isolate: false,
          // Far from UTC, so that anything that leans on the server's own zone fails.
          env: { TZ: 'Pacific/Kiritimati' },
          sequence: { groupOrder: 1 },
        },
      },
      {
        test: {
          ...patience,
          name: 'cluster',
          include: ['tests/cluster/**/*.test.ts', 'tests/release/*.test.ts'],
          exclude: [PACKAGE_TEST],
          sequence: { groupOrder: 2 },
        },
      },
      {
        test: {
          ...patience,
          name: 'package',
          include: [PACKAGE_TEST],
          // Alone, since packing changes the client's package.json for a moment.
          sequence: { groupOrder: 3 },
        },
      },
    ],
  },
});

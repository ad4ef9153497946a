import { join } from 'node:path';
import { runChaos } from '@rookery/chaos';
import { expect, test, vi } from 'vitest';
import { scratchDir } from './support/cluster.ts';

vi.setConfig({ testTimeout: 300_000 });

const dir = await scratchDir();
const short = { seed: 'short', rounds: 1, holdSeconds: 2 };

test('under every fault, no send fails and nothing is lost, repeated or leaked', async () => {
  const { violations, messages, outcomes } = await runChaos({ ...short, dir: join(dir, 'sound') });

  expect(violations).toEqual([]);
  expect(messages).toBeGreaterThan(outcomes.length * 12);
  const withoutRedis = outcomes.find(({ fault }) => fault === 'kill-redis');
  expect(withoutRedis.medianDelayMs).toBeLessThan(3000);
});

test('with gap filling taken out of the nodes, the checker finds what was missed', async () => {
  const hook = import.meta.resolve('./support/without-gap-filling.ts');
  const { violations } = await runChaos({
    ...short,
    dir: join(dir, 'broken'),
    faults: ['kill-redis'],
    env: { NODE_OPTIONS: `--import=${hook}` },
  });

  expect(violations).toContainEqual(expect.stringMatching(/missed \d+ events/));
  expect(violations).toContainEqual(expect.stringContaining('differs from a fresh fetch'));
});

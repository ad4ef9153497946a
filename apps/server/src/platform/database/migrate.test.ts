import { expect, test } from 'vitest';
import { migrate, parseConfig } from '../../index.ts';
import { migrations } from '../../migrations/index.ts';
import { freshEnv, ownNode } from '../../testing/index.ts';

test('migrations are applied once, however many run them at the same time', async () => {
  const config = parseConfig(await freshEnv());

  const applied = await Promise.all([migrate(config), migrate(config), migrate(config)]);

  expect(applied.flat()).toEqual(migrations.map(({ name }) => name));
});

test('of three nodes that start at once on an empty database, one makes the first admin', async () => {
  const env = await freshEnv();

  const nodes = await Promise.all([ownNode(env), ownNode(env), ownNode(env)]);

  expect(nodes.filter((node) => node.firstAdmin)).toHaveLength(1);
});

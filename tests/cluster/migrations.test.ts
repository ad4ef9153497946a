import { migrate, parseConfig } from '@rookery/server';
import { hostModeEnv, startNodeProcess, startServices } from '@rookery/stack';
import pg from 'pg';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { nodeEntry, scratchDir } from './support/cluster.ts';
import { rookery } from './support/command.ts';

const dir = await scratchDir();
const stack = await startServices({ dir });
afterAll(stack.stop);

async function emptyDatabase(name) {
  await stack.createDatabase(name);
  return { ...hostModeEnv(dir, {}), ...stack.env, DB_NAME: name };
}

test('three nodes that start at once on an empty database all serve, with one first admin', async () => {
  const env = await emptyDatabase('three_nodes');
  const start = async (name) => {
    const node = await startNodeProcess({ dir, name, entry: nodeEntry, env });
    onTestFinished(() => node.stop());
  };
  await Promise.all(['a', 'b', 'c'].map(start));

  const client = new pg.Client({ ...stack.services.postgres.superuser, database: env.DB_NAME });
  await client.connect();
  onTestFinished(() => client.end());
  const { rows } = await client.query("SELECT email FROM users WHERE role = 'admin'");
  expect(rows).toEqual([{ email: env.ADMIN_EMAIL }]);
});

test('of three migrations at once, each step is applied by exactly one', async () => {
  const everyStep = await migrate(parseConfig(await emptyDatabase('alone')));
  const config = parseConfig(await emptyDatabase('at_once'));
  const applied = await Promise.all([1, 2, 3].map(() => migrate(config)));
  expect(everyStep).not.toEqual([]);
  expect(applied.flat().sort()).toEqual(everyStep);
});

test('`rookery migrate` names what it applies, and a repeat applies nothing', async () => {
  const options = { cwd: dir, env: await emptyDatabase('by_command') };
  expect(await rookery(['migrate'], options).ended).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^Applied /),
  });
  expect((await rookery(['migrate'], options).ended).stdout).toBe('The database is up to date.\n');
});

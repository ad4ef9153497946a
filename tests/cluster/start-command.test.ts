import { existsSync, readFileSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createApi } from '@rookery/client';
import { freePort, startPostgres } from '@rookery/stack';
import { expect, onTestFinished, test } from 'vitest';
import { scratchDir } from './support/cluster.ts';
import { isAlive, rookery, signInFrom } from './support/command.ts';

const root = await scratchDir();

function start(args, cwd = root) {
  const command = rookery(['start', ...args], { cwd });
  onTestFinished(() => command.stop());
  return command;
}

test('with no settings it serves, stops cleanly, and keeps its data and sessions', async () => {
  const port = await freePort();
  const url = `http://localhost:${port}`;
  const first = start(['--port', port]);
  const printed = await first.running();
  expect(printed).toContain(url);
  const { token, user } = await createApi({ url })('POST /api/auth/login', {
    body: signInFrom(printed),
  });
  expect(user.role).toBe('admin');

  expect(await start(['--port', await freePort()]).ended).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`is in use by process ${first.pid}`),
  });
  expect(await start(['--port', port, '--data', 'other']).ended).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`Port ${port} is already in use`),
  });
  expect(await rookery(['seed'], { cwd: root }).ended).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Run `rookery cluster`'),
  });

  const pidFile = join(root, '.data/start/postgres/postmaster.pid');
  const postgres = Number.parseInt(readFileSync(pidFile, 'utf8'), 10);
  expect(await first.stop()).toMatchObject({ code: 0, stdout: printed });
  expect(isAlive(postgres)).toBe(false);

  expect(await start(['--port', port]).running()).not.toContain('Password ');
  expect((await createApi({ url, token })('GET /api/auth/me')).user.id).toBe(user.id);
});

test('it uses the database that .env names, and starts none of its own', async () => {
  const cwd = join(root, 'with-env');
  await mkdir(cwd);
  const postgres = await startPostgres({ dir: join(cwd, 'elsewhere') });
  onTestFinished(() => postgres.stop());
  const settings = { ...postgres.env, PORT: await freePort(), ADMIN_EMAIL: 'coach@example.com' };
  const lines = Object.entries(settings).map(([name, value]) => `${name}=${value}\n`);
  await writeFile(join(cwd, '.env'), lines.join(''));

  const printed = await start([], cwd).running();

  expect(printed).toContain(`http://localhost:${settings.PORT}`);
  expect(signInFrom(printed).email).toBe('coach@example.com');
  expect(existsSync(join(cwd, '.data/start/postgres'))).toBe(false);
});

test('a bad setting stops it, by name', async () => {
  const env = { APP_TYPE: 'cloud' };
  expect(
    await rookery(['start', '--port', await freePort()], { cwd: root, env }).ended,
  ).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('APP_TYPE'),
  });
  expect(existsSync(join(root, '.data/start/postgres/postmaster.pid'))).toBe(false);
});

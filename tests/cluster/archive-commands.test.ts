import { readdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createApi } from '@rookery/client';
import { freePort } from '@rookery/stack';
import { expect, onTestFinished, test } from 'vitest';
import { scratchDir } from './support/cluster.ts';
import { rookery, signInFrom } from './support/command.ts';

const cwd = await scratchDir();
const run = (...args) => rookery(args, { cwd }).ended;
const refusal = (reason) => ({
  code: 1,
  stderr: expect.stringMatching(`^error: .*${reason}.*\n$`),
});

async function start(data) {
  const port = await freePort();
  const command = rookery(['start', '--port', port, '--data', data], { cwd });
  onTestFinished(() => command.stop());
  return { printed: await command.running(), url: `http://localhost:${port}` };
}

test('a running `start` is backed up, and a new folder serves what was restored to it', async () => {
  const { printed } = await start('old');
  await writeFile(join(cwd, 'taken.tar.gz'), '');

  const [written, taken, nowhere] = await Promise.all(
    ['club.tar.gz', 'taken.tar.gz', 'no/where.tar.gz'].map((file) =>
      run('backup', file, '--data', 'old'),
    ),
  );
  expect(written.code).toBe(0);
  expect(taken).toMatchObject(refusal('taken.tar.gz exists'));
  expect(nowhere).toMatchObject(refusal('no such file or directory'));
  expect((await readdir(cwd)).sort()).toEqual(['club.tar.gz', 'old', 'taken.tar.gz']);

  expect((await run('restore', 'club.tar.gz', '--data', 'new')).code).toBe(0);
  const { url } = await start('new');
  const { user } = await createApi({ url })('POST /api/auth/login', { body: signInFrom(printed) });
  expect(user.role).toBe('admin');
});

test('an export replaces the tenant of a node that is running', async () => {
  const [from, to] = await Promise.all([start('from'), start('to')]);
  expect((await run('export', 'tenant.tar.gz', '--data', 'from')).code).toBe(0);
  expect(await run('import', 'tenant.tar.gz', '--data', 'to')).toMatchObject(refusal('--replace'));
  expect((await run('import', 'tenant.tar.gz', '--data', 'to', '--replace')).code).toBe(0);
  const signIn = () =>
    createApi({ url: to.url })('POST /api/auth/login', { body: signInFrom(from.printed) });
  await expect.poll(signIn, { interval: 1000 }).toMatchObject({ user: { role: 'admin' } });
});

test('a restore names the files that are newer, and a backup that finds no files fails', async () => {
  const { printed, url } = await start('files');
  const body = signInFrom(printed);
  const { token } = await createApi({ url })('POST /api/auth/login', { body });
  const api = createApi({ url, token });
  await api('POST /api/auth/change-password', {
    body: { currentPassword: body.password, newPassword: 'a password of my own' },
  });
  const upload = () => api('POST /api/uploads', { file: new File(['Boots'], 'kit.txt') });
  await upload();
  expect((await run('backup', 'whole.tar.gz', '--data', 'files')).code).toBe(0);
  await upload();

  const sameStorage = { cwd, env: { DATA_DIR: join(cwd, 'files') } };
  const restored = await rookery(['restore', 'whole.tar.gz', '--data', 'back'], sameStorage).ended;
  expect(restored.stderr).toContain('does not know: 1. The nodes erase them on');
  expect((await run('sweep-files', '--data', 'files')).stderr).toContain('does not know: 0');

  await rm(join(cwd, 'files/uploads'), { recursive: true });
  expect(await run('backup', 'bare.tar.gz', '--data', 'files')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('error: Storage lacks 2 of 2 files'),
  });
});

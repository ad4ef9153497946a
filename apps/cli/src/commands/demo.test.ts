import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmod, mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { freePort } from '@rookery/stack';
import { expect, onTestFinished, test } from 'vitest';

const main = fileURLToPath(new URL('../main.ts', import.meta.url));

test('the demo prints a sign-in to a lively club, uses no real service, and leaves nothing', async () => {
  const dir = await mkdtemp(join(tmpdir(), 'rookery-cli-'));
  // Under root, Postgres runs as another account, which has to reach its folder.
  await chmod(dir, 0o755);
  const [port, closed] = [await freePort(), await freePort()];
  const demo = spawn(process.execPath, [main, 'start', '--demo', '--port', port], {
    cwd: dir,
    env: { ...process.env, TMPDIR: dir, DATA_DIR: dir, DB_HOST: '127.0.0.1', DB_PORT: closed },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(demo, 'exit');
  onTestFinished(async () => {
    demo.kill();
    await exited;
    await rm(dir, { recursive: true });
  });

  const [printed] = await Promise.race([once(demo.stdout, 'data'), exited]);
  const [, url, email, password] = /(http\S+)\s+Admin +(\S+).*Password +(\S+)/s.exec(printed);
  const { token } = await fetch(`${url}/api/auth/login`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ email, password }),
  }).then((reply) => reply.json());
  const get = async (path) =>
    (await fetch(`${url}/api/${path}`, { headers: { authorization: `Bearer ${token}` } })).json();

  const { notices } = await get('inbox/notices');
  expect(notices.filter(({ kind }) => kind === 'event')).toEqual([]);
  const { groups } = await get('sync');
  expect(groups.some(({ mentionCount }) => mentionCount > 0)).toBe(true);
  const { messages } = await get(`messages/group/${groups.find((one) => one.isDefault).id}`);
  expect(messages.flatMap(Object.keys)).toEqual(
    expect.arrayContaining(['poll', 'reactions', 'replyToId', 'attachments']),
  );
  const [from, to] = [0, 4].map((days) => new Date(Date.now() + days * 86_400_000).toISOString());
  const { occurrences } = await get(`schedule/occurrences?from=${from}&to=${to}&q=cup`);
  expect(occurrences).toMatchObject([{ availability: { counts: { going: 7, waiting: 2 } } }]);

  demo.kill('SIGINT');
  expect(await exited).toEqual([0, null]);
  expect((await readdir(dir)).filter((name) => name !== 'node-compile-cache')).toEqual([]);
});

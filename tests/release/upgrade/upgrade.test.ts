import { join } from 'node:path';
import { runUpgrade } from '@rookery/chaos';
import { freePort } from '@rookery/stack';
import { expect, onTestFinished, test } from 'vitest';
import { scratchDir } from '../../cluster/support/cluster.ts';
import { launch, signInFrom } from '../../cluster/support/command.ts';
import { checkOut, today } from '../support/checkout.ts';
import { read } from '../support/deployment.ts';
import { frozen } from '../support/frozen.ts';

const dir = await scratchDir();
const release = checkOut(frozen('release.json').commit, join(dir, 'checkout'));
const client = await release.load('@rookery/client');

test("the release's nodes are replaced one by one, and put back, under its own clients", async () => {
  const report = await runUpgrade({
    dir: join(dir, 'cluster'),
    seed: 'upgrade',
    holdSeconds: 3,
    release: {
      nodeEntry: release.resolve('@rookery/server/main'),
      server: await release.load('@rookery/server'),
      client,
    },
  });

  console.info(report);
  expect(report.violations).toEqual([]);
  expect(report.outcomes).toHaveLength(6);
});

test("a folder that the release's `start` filled is served by today's", async () => {
  const port = await freePort();
  const url = `http://localhost:${port}`;
  function start({ cli }) {
    const command = launch([process.execPath, cli, 'start', '--port', port, '--data', 'data'], {
      cwd: dir,
      env: { PATH: process.env.PATH, BIND_ADDRESS: '127.0.0.1' },
    });
    onTestFinished(() => command.stop());
    return command;
  }
  const old = start(release);
  const body = signInFrom(await old.running());
  const { token } = await client.createApi({ url })('POST /api/auth/login', { body });
  const api = client.createApi({ url, token });
  await api('POST /api/auth/change-password', {
    body: { currentPassword: body.password, newPassword: 'a password of my own' },
  });
  const { upload } = await api('POST /api/uploads', { file: new File(['Boots'], 'kit.txt') });
  const readBoth = () =>
    Promise.all(['/api/sync', upload.url].map((it) => read({ url, token }, it)));
  const before = await readBoth();
  await old.stop();

  await start(today).running();

  expect(await readBoth()).toMatchObject(before);
});

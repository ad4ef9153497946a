import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort, startPostgres } from '@rookery/stack';
import { expect, onTestFinished, test } from 'vitest';
import { generateVAPIDKeys } from 'web-push';
import { diagnose } from '../../tasks.ts';
import { freshEnv, openMailbox, sharedNode } from '../../testing/index.ts';

async function findings(env) {
  return Object.fromEntries((await diagnose(env)).map((finding) => [finding.service, finding]));
}

const failed = (detail, fix) => ({
  status: 'failed',
  detail: expect.stringMatching(detail),
  fix: expect.stringContaining(fix),
});

test('a database that could lose commits in a crash, as that of these tests, fails', async () => {
  expect((await findings(await freshEnv())).Database).toMatchObject(failed(/could lose/, 'fsync'));
});

test('a sound deployment passes, and what is not set up is only noted', async () => {
  const { publicKey, privateKey } = generateVAPIDKeys();
  const dir = await mkdtemp(join(tmpdir(), 'rookery-'));
  const postgres = await startPostgres({ dir });
  onTestFinished(() => postgres.stop().then(() => rm(dir, { recursive: true })));
  const found = await findings({
    ...(await freshEnv()),
    ...postgres.env,
    ...(await openMailbox()).env,
    VAPID_PUBLIC: publicKey,
    VAPID_PRIVATE: privateKey,
  });

  const named = (status) => Object.keys(found).filter((name) => found[name].status === status);
  expect(named('ok')).toEqual(['Secrets', 'Database', 'Redis', 'Files', 'Mail', 'Web Push']);
  expect(named('unused')).toEqual(['FCM', 'Address']);
  expect(found.Database.detail).toMatch(/\d+ migrations due/);
});

test('each service that fails is named, with its cause and its remedy', async () => {
  const node = await sharedNode();
  const found = await findings({
    ...node.env,
    NODE_ENV: 'production',
    JWT_SECRET: 'changeme',
    DB_PASSWORD: 'not the one that it has',
    REDIS_URL: node.env.REDIS_URL.replace(/:\w+@/, ':wrong@'),
    R2_BUCKET: 'no-such-bucket',
    SMTP_URL: `smtp://127.0.0.1:${await freePort()}`,
    MAIL_FROM: 'rookery@example.org',
    VAPID_PUBLIC: generateVAPIDKeys().publicKey,
    VAPID_PRIVATE: generateVAPIDKeys().privateKey,
    FIREBASE_PROJECT_ID: 'a-project',
    PUBLIC_URL: `http://127.0.0.1:${node.port}`,
  });

  expect(found).toMatchObject({
    Secrets: failed(/JWT_SECRET must not be a placeholder/, 'openssl rand'),
    Database: failed(/authentication failed/, 'DB_PASSWORD'),
    Redis: failed(/WRONGPASS/, 'REDIS_URL'),
    Files: failed(/bucket does not exist/, 'R2_'),
    Mail: failed(/ECONNREFUSED/, 'SMTP_URL'),
    'Web Push': failed(/not a pair/, 'VAPID_PUBLIC'),
    FCM: failed(/half set up/, 'FIREBASE_SERVICE_ACCOUNT'),
    Address: failed(/Anyone can read/, '/metrics'),
  });
});

test('settings that do not parse are the one finding', async () => {
  expect(await findings({ DB_PORT: 'five' })).toMatchObject({
    Settings: failed(/DB_PORT must be a whole number/, 'rookery init'),
  });
});

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { parseConfig } from './config.ts';

const JWT_SECRET = 'f3a9c1d27be04856a1c09e7d5b3f8a6240d9e1c7b5a3f286';

test('an empty value is unset', () => {
  expect(parseConfig({ JWT_SECRET, REDIS_URL: '', PORT: '' })).toMatchObject({
    REDIS_URL: undefined,
    PORT: 3000,
  });
});

test('a secret can come from a file', () => {
  const dir = mkdtempSync(join(tmpdir(), 'rookery-'));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  writeFileSync(join(dir, 'secret'), `${JWT_SECRET}\n`);

  expect(parseConfig({ JWT_SECRET_FILE: join(dir, 'secret') }).JWT_SECRET).toBe(JWT_SECRET);
  expect(() => parseConfig({ JWT_SECRET_FILE: join(dir, 'none') })).toThrow(
    'JWT_SECRET_FILE must name',
  );
});

test.each([
  [{ JWT_SECRET: 'changeme_super_secret_jwt_key_for_production' }, 'must not be a placeholder'],
  [{ JWT_SECRET: 'f3a9c1d27be04856' }, 'JWT_SECRET must be at least 32 characters long'],
  [{ HOST_ADMIN_KEY: 'ab'.repeat(20) }, 'HOST_ADMIN_KEY must not repeat a few characters'],
  [{ DB_PASSWORD: 'password' }, 'DB_PASSWORD must not be a placeholder'],
  [{ ADMIN_PASS: 'Admin@1234' }, 'ADMIN_PASS must not be a placeholder'],
])('production alone refuses %o', (env, message) => {
  expect(() => parseConfig({ JWT_SECRET, ...env, NODE_ENV: 'production' })).toThrow(message);
  expect(parseConfig({ JWT_SECRET, ...env })).toMatchObject(env);
});

test.each([
  [{ JWT_SECRET: '' }, 'JWT_SECRET must be set'],
  [{ DB_PORT: 'five' }, 'DB_PORT must be a whole number from 1 to 65535'],
  [{ APP_TYPE: 'cloud' }, 'APP_TYPE must be selfhost or host'],
  [
    { APP_TYPE: 'host', HOST_DOMAIN: 'example.org' },
    'HOST_ADMIN_KEY must be set when APP_TYPE=host',
  ],
  [{ REDIS_URL: 'redis-host' }, 'REDIS_URL must be an address such as'],
  [{ R2_BUCKET: 'files' }, 'R2_ENDPOINT must be set when R2_BUCKET is'],
  [{ TRUST_PROXY: 'anyone' }, 'TRUST_PROXY must list addresses'],
])('%o stops the node with the name of the variable', (env, message) => {
  expect(() => parseConfig({ JWT_SECRET, ...env })).toThrow(message);
});

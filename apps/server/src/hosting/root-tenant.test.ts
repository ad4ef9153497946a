import { loopbackFetch } from '@rookery/stack';
import { expect, test } from 'vitest';
import { parseConfig } from '../platform/config.ts';
import {
  checkedApi,
  newClub,
  operatorAt,
  ownNode,
  PASSWORD,
  Person,
  refused,
  sharedNode,
} from '../testing/index.ts';

async function signIn({ port }, body, host = 'localhost') {
  const url = `http://${host}:${port}`;
  const { user, token } = await checkedApi({ url })('POST /api/auth/login', { body });
  return new Person(url, { ...user, token });
}

test('a self-hosted node serves one Team tenant on any name, and has no host routes', async () => {
  const node = await ownNode({
    APP_TYPE: 'selfhost',
    APP_NAME: 'Swifts',
    DEFCHAT_NAME: 'Clubhouse',
    HOST_DOMAIN: '',
    PUBLIC_URL: 'https://chat.swifts.localhost',
    ADMIN_NAME: 'Chair',
  });
  const admin = await signIn(node, node.firstAdmin, 'any.name.localhost');
  expect(await admin.api('GET /api/sync')).toMatchObject({
    me: { name: 'Chair', role: 'admin' },
    workspace: { name: 'Swifts', plan: 'team' },
    groups: [{ name: 'Clubhouse' }],
  });
  await refused(operatorAt(node)('GET /api/host/tenants'), 'NOT_FOUND');

  const ask = async (domain) =>
    (await loopbackFetch(`${admin.url}/internal/tls-ask?domain=${domain}`)).status;
  expect([await ask('chat.swifts.localhost'), await ask('any.name.localhost')]).toEqual([200, 404]);
});

test('the first admin is made once, and only ADMPW_RESET sets their password again', async () => {
  const first = await ownNode({ ADMIN_EMAIL: 'chair@example.org' });
  expect(first.firstAdmin.password.length).toBeGreaterThanOrEqual(12);
  const chosen = { email: 'chair@example.org', password: PASSWORD };

  const second = await ownNode({ ...first.env, ADMIN_PASS: PASSWORD });
  expect(second.firstAdmin).toBeUndefined();
  await refused(signIn(second, chosen), 'WRONG_CREDENTIALS');
  const before = await signIn(second, first.firstAdmin);
  expect((await before.api('GET /api/settings')).resetsAdminPassword).toBe(false);

  const third = await ownNode({ ...second.env, ADMPW_RESET: 'true' });
  await refused(before.api('GET /api/sync'), 'UNAUTHENTICATED');
  const after = await signIn(third, chosen);
  expect((await after.api('GET /api/settings')).resetsAdminPassword).toBe(true);

  const { admin: hosted } = await newClub({ node: third, mirrors: false });
  expect((await hosted.api('GET /api/settings')).resetsAdminPassword).toBe(false);
});

test('host mode refuses to start without its domain and its key', () => {
  expect(() => parseConfig({ APP_TYPE: 'host', JWT_SECRET: 'x'.repeat(32) })).toThrow(
    /HOST_DOMAIN must be set.*HOST_ADMIN_KEY must be set/,
  );
});

test("the operator's own workspace cannot be suspended or deleted", async () => {
  const operator = operatorAt(await sharedNode());
  const params = { slug: '_root' };
  const body = { status: 'suspended' };
  await refused(operator('PATCH /api/host/tenants/:slug', { params, body }), 'NOT_FOUND');
  const query = { confirm: '_root' };
  await refused(operator('DELETE /api/host/tenants/:slug', { params, query }), 'NOT_FOUND');
});

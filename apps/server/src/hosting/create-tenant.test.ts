import { loopbackFetch } from '@rookery/stack';
import { expect, test } from 'vitest';
import {
  checkedApi,
  newClub,
  operatorAt,
  PASSWORD,
  Person,
  refused,
  sharedNode,
} from '../testing/index.ts';

const wanted = { name: 'Otters', plan: 'team', adminEmail: 'Chair@Example.org' };

async function create(body) {
  return operatorAt(await sharedNode())('POST /api/host/tenants', { body: { ...wanted, ...body } });
}

async function signIn(slug, password) {
  const url = `http://${slug}.localhost:${(await sharedNode()).port}`;
  const body = { email: 'chair@example.org', password };
  const { user, token } = await checkedApi({ url })('POST /api/auth/login', { body });
  return new Person(url, { ...user, token });
}

test('a new tenant has an admin, a default channel, user groups and event types', async () => {
  const { tenant } = await create({ slug: 'otters', adminPass: PASSWORD });
  expect(tenant).toMatchObject({
    slug: 'otters',
    plan: 'team',
    status: 'active',
    customDomain: null,
  });

  const admin = await signIn('otters', PASSWORD);
  const { me, workspace, groups } = await admin.api('GET /api/sync');
  expect(me.role).toBe('admin');
  expect(workspace).toMatchObject({ name: 'Otters', plan: 'team' });
  expect(groups).toMatchObject([{ name: 'General Chat', isDefault: true }]);
  const { userGroups } = await admin.api('GET /api/user-groups');
  expect(userGroups.map(({ name }) => name).sort()).toEqual(['Coaches', 'Parents', 'Players']);
  expect((await admin.api('GET /api/schedule/types')).types).toMatchObject([
    { name: 'Event', minutes: 60 },
    { name: 'Game', minutes: 180 },
    { name: 'Practice', minutes: 60 },
  ]);
});

test('a password that was made up must be changed before anything else works', async () => {
  const { temporaryPassword } = await create({ slug: 'herons' });
  const admin = await signIn('herons', temporaryPassword);
  await refused(admin.api('GET /api/sync'), 'PASSWORD_CHANGE_REQUIRED');
});

test('of two requests for one slug, one wins and the other is told why', async () => {
  const results = await Promise.allSettled([create({ slug: 'twins' }), create({ slug: 'twins' })]);
  expect(results.flatMap(({ reason }) => reason?.toFailure().error ?? [])).toMatchObject([
    { code: 'CONFLICT', message: 'The slug "twins" is taken.' },
  ]);
});

test.each(['www', 'api', 'admin', 'host', 'xn--80ak6aa92e'])('the slug %s is reserved', (slug) =>
  refused(create({ slug }), 'INVALID_INPUT', /slug is reserved/),
);

test.each(['ab', 'a'.repeat(33), '-club', 'club-', 'Club', 'a.b.c', '_root', 'clüb'])(
  '%s is no slug',
  (slug) => refused(create({ slug }), 'INVALID_INPUT', /slug must be 3 to 32/),
);

test('an unknown host gets 404 until its tenant is made, and then works at once', async () => {
  const url = `http://latecomers.localhost:${(await sharedNode()).port}`;
  await refused(checkedApi({ url })('GET /api/workspace'), 'UNKNOWN_TENANT');
  expect((await loopbackFetch(`${url}/manifest.webmanifest`)).status).toBe(404);
  await create({ slug: 'latecomers' });
  expect((await checkedApi({ url })('GET /api/workspace')).workspace.name).toBe('Otters');
});

test('the list is searched and paged, and counts what each tenant uses', async () => {
  const { node, tenant, admin, bea, channelId } = await newClub({ mirrors: false });
  const list = (query) => operatorAt(node)('GET /api/host/tenants', { query });
  for (const slug of ['paged-c', 'paged-a', 'paged-b']) await create({ slug, name: '100% Paged' });

  const first = await list({ q: '0% PAGED', limit: 2 });
  expect(first).toMatchObject({
    total: 3,
    hasMore: true,
    tenants: [{ slug: 'paged-a' }, { slug: 'paged-b' }],
  });
  const second = await list({ q: 'paged-', limit: 2, after: 'paged-b' });
  expect(second).toMatchObject({ hasMore: false, tenants: [{ slug: 'paged-c' }] });
  expect((await list({ q: '_root' })).total).toBe(0);

  await admin.send(channelId, 'Hello');
  await admin.api('POST /api/uploads', { file: new File(['12345'], 'five.txt') });
  await bea.listen();
  expect((await list({ q: tenant.slug })).tenants).toMatchObject([
    { users: 4, messages: 1, storageBytes: 5, online: 1 },
  ]);
});

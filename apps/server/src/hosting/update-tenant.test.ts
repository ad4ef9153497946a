import { expect, test } from 'vitest';
import {
  changeTenant,
  checkedApi,
  newClub,
  operatorAt,
  ownNode,
  Person,
  refused,
} from '../testing/index.ts';

/** Half the lifetime of a node's cache, so only an announcement can be that quick. */
const AT_ONCE = { timeout: 1000 };

async function clubOnTwoNodes() {
  const node = await ownNode();
  const other = await ownNode(node.env);
  return { ...(await newClub({ node, mirrors: false })), other };
}

function nameAt(host, { port }) {
  return checkedApi({ url: `http://${host}:${port}` })('GET /api/workspace').then(
    ({ workspace }) => workspace.name,
    (error) => error.code,
  );
}

test('suspending closes sockets on every node within 2 s, and restoring lets people back', async () => {
  const club = await clubOnTwoNodes();
  const { node, other, admin, bea, tenant } = club;
  const sockets = await Promise.all([admin.listen(), bea.at(other).listen()]);
  const bystander = await (await newClub({ node, mirrors: false })).bea.at(other).listen();
  await expect
    .poll(() => operatorAt(node)('GET /api/host/tenants/:slug', { params: { slug: tenant.slug } }))
    .toMatchObject({ online: [{ name: 'Alex Adler' }, { name: 'Bea Brook' }] });

  await changeTenant(club, { status: 'suspended' });
  await expect
    .poll(() => sockets.map(({ socket }) => socket.connected), { timeout: 2000 })
    .toEqual([false, false]);
  await refused(bea.at(other).listen(), 'TENANT_SUSPENDED');
  await refused(bea.at(other).api('GET /api/sync'), 'TENANT_SUSPENDED');
  await refused(club.signIn(bea.email), 'TENANT_SUSPENDED');
  expect(bystander.socket.connected).toBe(true);

  await changeTenant(club, { status: 'active' });
  await expect.poll(() => nameAt(`${tenant.slug}.localhost`, other), AT_ONCE).toBe(tenant.name);
  expect((await bea.at(other).listen()).socket.connected).toBe(true);
});

test('a node that misses the news of a suspension still closes sockets, and admits no more', async () => {
  const node = await ownNode({ REDIS_URL: '' });
  const deaf = await ownNode(node.env);
  const club = await newClub({ node, mirrors: false });
  const { socket } = await club.bea.at(deaf).listen();

  await changeTenant(club, { status: 'suspended' });
  await refused(club.dana.at(deaf).listen(), 'TENANT_SUSPENDED');
  await expect.poll(() => socket.connected, { timeout: 2000 }).toBe(false);
});

test('a new or removed custom domain takes effect on every node at once', async () => {
  const club = await clubOnTwoNodes();
  const domain = 'chat.rovers.localhost';
  const answers = () => Promise.all([club.node, club.other].map((node) => nameAt(domain, node)));
  expect(await answers()).toEqual(['UNKNOWN_TENANT', 'UNKNOWN_TENANT']);

  await changeTenant(club, { customDomain: domain });
  await expect.poll(answers, AT_ONCE).toEqual([club.tenant.name, club.tenant.name]);
  const visitor = await new Person(`http://${domain}:${club.other.port}`, club.bea).listen();

  await changeTenant(club, { customDomain: null });
  await expect.poll(answers, AT_ONCE).toEqual(['UNKNOWN_TENANT', 'UNKNOWN_TENANT']);
  await visitor.closed();
});

test('a downgrade hides branding and managed conversations, and an upgrade brings them back', async () => {
  const club = await newClub();
  const { admin, bea } = club;
  await admin.api('PATCH /api/branding', { body: { colour: '#aa0000' } });
  const { userGroup } = await admin.api('POST /api/user-groups', {
    body: { name: 'Keepers', memberIds: [bea.id] },
  });
  await bea.send(userGroup.groupId, 'Gloves on');
  const { cursor, ...before } = await bea.api('GET /api/sync');

  expect(await changeTenant(club, { plan: 'chat' })).toMatchObject({ plan: 'chat' });
  expect(await bea.api('GET /api/sync')).toMatchObject({
    workspace: { plan: 'chat', colour: null, groupTypes: ['public', 'private', 'direct'] },
    groups: [{ id: club.channelId }],
  });
  await refused(bea.history(userGroup.groupId), 'NOT_FOUND');
  await refused(admin.api('GET /api/user-groups'), 'PLAN_REQUIRED');

  await changeTenant(club, { plan: 'team' });
  expect(await bea.api('GET /api/sync')).toMatchObject(before);
  expect((await admin.api('GET /api/audit')).entries[0]).toMatchObject({
    actorId: null,
    deed: 'changed the plan from chat to team',
  });
});

test('the operator resets the first admin, or names someone else', async () => {
  const { node, tenant, admin, bea, signIn } = await newClub();
  const reset = (body) =>
    operatorAt(node)('POST /api/host/tenants/:slug/reset-admin', {
      params: { slug: tenant.slug },
      body,
    });

  for (const [person, body] of [
    [admin, {}],
    [bea, { email: bea.email }],
  ]) {
    const { email, temporaryPassword } = await reset(body);
    await refused(person.api('GET /api/sync'), 'UNAUTHENTICATED');
    const { user } = await (await signIn(email, temporaryPassword)).api('GET /api/auth/me');
    expect(user).toMatchObject({ id: person.id, role: 'admin', mustChangePassword: true });
  }
  await refused(reset({ email: 'nobody@example.org' }), 'NOT_FOUND');
});

test('a misspelt field is refused by name', async () => {
  const club = await newClub();
  await refused(changeTenant(club, { suspended: true }), 'INVALID_INPUT', /suspended/);
});

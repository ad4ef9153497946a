import { expect, test } from 'vitest';
import { createTenant } from '../../hosting/create-tenant.ts';
import { newClub, ownNode, refused } from '../../testing/index.ts';
import { newSession } from '../../testing/permissions/cast.ts';

const change = (admin, body) => admin.api('PATCH /api/settings', { body });

test('a kind of conversation that is switched off is hidden and refused, and comes back whole', async () => {
  const { admin, bea, dana, channelId } = await newClub();
  const direct = await bea.start('direct', dana);
  await bea.send(direct, 'Lift on Saturday?');
  const listener = await bea.listen();

  await change(admin, { groupTypes: ['public', 'private'] });
  await expect.poll(() => listener.payloadsOf('resync')).toHaveLength(1);
  expect((await bea.api('GET /api/sync')).groups).toMatchObject([{ id: channelId }]);
  await refused(bea.send(direct, 'Hello?'), 'NOT_FOUND');
  await refused(bea.start('direct', admin), 'FORBIDDEN', /switched direct/);

  await change(admin, { groupTypes: ['direct', 'public', 'direct'] });
  expect(await dana.history(direct)).toMatchObject([{ content: 'Lift on Saturday?' }]);
  expect((await admin.api('GET /api/settings')).settings.groupTypes).toEqual(['public', 'direct']);
});

test('the time zone reaches everyone, spelled properly, and must be a real one', async () => {
  const { admin, bea } = await newClub();
  await change(admin, { timeZone: 'europe/berlin' });
  expect((await bea.api('GET /api/sync')).workspace.timeZone).toBe('Europe/Berlin');
  for (const timeZone of ['Mars/Olympus', '+01:00', '']) {
    await refused(change(admin, { timeZone }), 'INVALID_INPUT', /timeZone must be a time zone/);
  }
});

test('with several sessions allowed, a second sign-in displaces nobody', async () => {
  const { admin, dana, signIn } = await newClub();
  await change(admin, { severalSessions: true });
  await signIn(dana.email);
  expect((await dana.api('GET /api/auth/me')).user.id).toBe(dana.id);

  await change(admin, { severalSessions: false });
  await signIn(dana.email);
  await expect(dana.api('GET /api/auth/me')).rejects.toMatchObject({ status: 401 });
});

test('an operator can replace the Help page and leave About as it comes', async () => {
  const node = await ownNode({ HELP_PAGE: 'Ring the clubhouse.' });
  const { bea } = await newClub({ node, mirrors: false });
  const page = async (name) =>
    (await bea.api('GET /api/pages/:name', { params: { name } })).markdown;
  expect(await page('help')).toBe('Ring the clubhouse.');
  expect(await page('about')).toContain('Rookery');
});

test('a new tenant needs its set-up until that is finished or a second person is added', async () => {
  const { node, admin: ofTestClub } = await newClub({ mirrors: false });
  const needsSetUp = async (admin) => (await admin.api('GET /api/settings')).needsSetUp;
  expect(await needsSetUp(ofTestClub)).toBe(false);

  const eve = { email: 'eve@example.org', firstName: 'Eve' };
  for (const end of [['POST /api/set-up/finish'], ['POST /api/invitations', { body: eve }]]) {
    const slug = `new-${crypto.randomUUID().slice(0, 8)}`;
    const wanted = { slug, name: 'Otters', plan: 'team' };
    const founder = { email: 'maya@example.org', firstName: 'Admin' };
    const { tenant, adminId } = await createTenant(node.platform, wanted, founder);
    const url = `http://${slug}.localhost:${node.port}`;
    const admin = await newSession({ node, tenant, url }, { ...founder, id: adminId });
    expect(await needsSetUp(admin)).toBe(true);
    await admin.api(...end);
    expect(await needsSetUp(admin)).toBe(false);
  }
});

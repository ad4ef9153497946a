import { loopbackFetch } from '@rookery/stack';
import { expect, onTestFinished, test, vi } from 'vitest';
import { checkedApi, Listener, newClub, ownNode, PASSWORD, refused } from '../testing/index.ts';

const PHONE = 'Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X) Mobile/15E148';

test('an address signs in whatever its case, and a wrong password reads like an unknown address', async () => {
  const club = await newClub();

  const dana = await club.signIn(club.dana.email.toUpperCase());

  expect(dana.id).toBe(club.dana.id);
  await refused(club.signIn(dana.email, 'not the password'), 'WRONG_CREDENTIALS');
  await refused(club.signIn('nobody@example.org'), 'WRONG_CREDENTIALS');
});

test('a new sign-in displaces only the same class of device, which is told why', async () => {
  const club = await newClub();
  const phone = await club.signIn(club.bea.email, PASSWORD, PHONE);
  const [onPhone, onDesktop] = await Promise.all([phone.listen(), club.bea.listen()]);

  await club.signIn(club.bea.email, PASSWORD, PHONE);

  await onPhone.closed();
  expect(onPhone.payloadsOf('session:displaced')).toHaveLength(1);
  await refused(phone.api('GET /api/sync'), 'SESSION_DISPLACED');
  await refused(phone.listen(), 'SESSION_DISPLACED');
  await club.caughtUp(onDesktop);
  expect(onDesktop.payloadsOf('session:displaced')).toEqual([]);
});

test('signing out ends the session, and its socket on another node', async () => {
  const { bea, node } = await newClub();
  const elsewhere = bea.at(await ownNode(node.env));
  const listener = await elsewhere.listen();

  await bea.api('POST /api/auth/logout');

  await listener.closed();
  await refused(elsewhere.api('GET /api/sync'), 'UNAUTHENTICATED');
});

test('someone whom an admin adds can do nothing until they have chosen a password', async () => {
  const club = await newClub();
  const body = { email: 'New@Example.org', firstName: 'Zoë' };
  const { temporaryPassword } = await club.admin.api('POST /api/users', { body });
  const zoe = await club.signIn('new@example.org', temporaryPassword);
  const change = (currentPassword, newPassword) =>
    zoe.api('POST /api/auth/change-password', { body: { currentPassword, newPassword } });

  await refused(zoe.api('GET /api/sync'), 'PASSWORD_CHANGE_REQUIRED');
  await refused(zoe.listen(), 'PASSWORD_CHANGE_REQUIRED');
  await refused(change('a wrong guess', 'a long password'), 'INVALID_INPUT', /current password/);
  await refused(change(temporaryPassword, 'short'), 'INVALID_INPUT', /at least 8/);
  await refused(change(temporaryPassword, temporaryPassword), 'INVALID_INPUT', /must differ/);
  await change(temporaryPassword, 'a long password');

  await zoe.send(club.channelId, 'Hello, all');
  await refused(club.admin.api('POST /api/users', { body }), 'CONFLICT');
  await refused(club.bea.api('POST /api/users', { body }), 'FORBIDDEN');
});

test('guessing locks one account on every node, while right passwords never count', async () => {
  const club = await newClub();
  const other = checkedApi({ url: club.dana.at(await ownNode(club.node.env)).url });
  const attempt = (email, password) => other('POST /api/auth/login', { body: { email, password } });

  for (let n = 0; n < 11; n++) await attempt(club.dana.email, PASSWORD);
  for (let n = 0; n < 10; n++)
    await refused(attempt(club.dana.email, 'guess'), 'WRONG_CREDENTIALS');

  await refused(club.signIn(club.dana.email), 'RATE_LIMITED', /10 wrong passwords/);
  await club.signIn(club.chidi.email);
});

test("a browser's cookie is out of scripts' reach, and works only from the tenant's own pages", async () => {
  const { url, dana, channelId } = await newClub();
  const post = (path, headers, body) =>
    loopbackFetch(url + path, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
    });
  const login = await post('/api/auth/login', {}, { email: dana.email, password: PASSWORD });
  const setCookie = login.headers.get('set-cookie');
  const cookie = setCookie.split(';')[0];
  const send = (origin) =>
    post(`/api/messages/group/${channelId}`, { cookie, origin }, { content: 'Hi' });
  const listen = (origin) => new Listener(url, {}, { cookie, origin }).openedForTest();

  expect(setCookie).toMatch(/HttpOnly; SameSite=Lax/);
  expect((await send(url)).status).toBe(200);
  expect((await send('http://other.localhost')).status).toBe(403);
  await listen(url);
  await refused(listen('http://other.localhost'), 'FOREIGN_ORIGIN');
});

test('a token that was tampered with is refused', async () => {
  const { url, bea, admin } = await newClub();
  const [header, , signature] = bea.token.split('.');
  const token = [header, admin.token.split('.')[1], signature].join('.');

  await refused(checkedApi({ url, token })('GET /api/sync'), 'UNAUTHENTICATED');
});

test('a reset that overtakes a change of password stands', async () => {
  const club = await newClub({ mirrors: false });
  const { admin, bea } = club;
  const { changes } = club.node.platform;
  const write = changes.write.bind(changes);
  let reset = null;
  const overtaking = vi.spyOn(changes, 'write').mockImplementation(async (tenantId, work) => {
    if (tenantId === club.tenant.id) {
      overtaking.mockRestore();
      reset = await admin.api('POST /api/users/:id/reset-password', { params: bea });
    }
    return write(tenantId, work);
  });
  onTestFinished(() => overtaking.mockRestore());

  const body = { currentPassword: PASSWORD, newPassword: 'chosen by a thief' };
  await refused(bea.api('POST /api/auth/change-password', { body }), 'INVALID_INPUT', /current/);

  expect((await club.signIn(bea.email, reset.temporaryPassword)).id).toBe(bea.id);
});

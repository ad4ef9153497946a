import { expect, test } from 'vitest';
import {
  checkedApi,
  conversationNames,
  giveRole,
  newClub,
  openMailbox,
  ownNode,
  PASSWORD,
  Person,
  refused,
  roster,
} from '../../testing/index.ts';

const EVE = { email: 'eve@example.org', firstName: 'Eve' };
const tokenIn = (text) => /#(\w+)/.exec(text)[1];
const invite = (person, more) => person.api('POST /api/invitations', { body: { ...EVE, ...more } });
const redeem = ({ anonymous }, text, password = 'my own password') =>
  anonymous('POST /api/auth/link/redeem', { body: { token: tokenIn(text), password } });
const forgot = ({ anonymous }, email) =>
  anonymous('POST /api/auth/forgot-password', { body: { email } });

test('without mail a manager copies a link, which lets one person in once', async () => {
  const club = await newClub();
  const { link } = await invite(club.admin, { userGroupIds: [(await roster(club, 'Players')).id] });
  expect(link).toMatchObject({
    mailed: false,
    url: expect.stringContaining(`${club.url}/welcome#`),
  });
  const stored = await club.node.platform.database.read(club.tenant.id, ({ db }) =>
    db.selectFrom('accountLinks').selectAll().execute(),
  );
  expect(JSON.stringify(stored)).not.toContain(tokenIn(link.url));
  await refused(redeem(await newClub(), link.url), 'LINK_EXPIRED');

  const outcomes = await Promise.allSettled([redeem(club, link.url), redeem(club, link.url)]);
  const [{ value }, { reason }] = outcomes.sort((a, b) => a.status.localeCompare(b.status));
  expect(reason.code).toBe('LINK_EXPIRED');
  const eve = new Person(club.url, { ...value.user, token: value.token });
  expect(await conversationNames(eve)).toEqual(['General Chat', 'Players']);
  await refused(forgot(club, EVE.email), 'INVALID_INPUT', /Ask a manager/);
});

test('a link ends when it is replaced, revoked or overdue, or its account changes', async () => {
  const club = await newClub();
  const { admin, bea: params, node, tenant } = club;
  const endings = [
    () => admin.api('POST /api/users/:id/link', { params }),
    () => admin.api('DELETE /api/users/:id/link', { params }),
    () => admin.api('POST /api/users/:id/reset-password', { params }),
    () => admin.api('PATCH /api/users/:id', { params, body: { email: 'other@example.org' } }),
    () =>
      node.platform.changes.write(tenant.id, ({ db }) =>
        db
          .updateTable('accountLinks')
          .set({ expiresAt: new Date(0) })
          .execute(),
      ),
    () => admin.api('POST /api/users/:id/suspend', { params }),
  ];
  for (const end of endings) {
    const { link } = await admin.api('POST /api/users/:id/link', { params });
    await end();
    await refused(redeem(club, link.url), 'LINK_EXPIRED');
  }
});

test('a link opens no account that has come to outrank whoever made it', async () => {
  const club = await newClub();
  await giveRole(club, club.bea, 'manager');
  await refused(invite(club.bea, { role: 'manager' }), 'FORBIDDEN');
  const { user, link } = await invite(club.bea);
  await giveRole(club, user, 'admin');
  await refused(redeem(club, link.url), 'LINK_EXPIRED');
});

test('mail carries invitations, resets and contact messages, and is retried', async () => {
  const mailbox = await openMailbox();
  const club = await newClub({ node: await ownNode(mailbox.env) });
  const { admin, bea, anonymous } = club;
  mailbox.refusals.push(451);
  const { link } = await invite(admin);
  await expect.poll(() => mailbox.refusals).toEqual([]);

  const message = { name: 'Kim <b>', email: 'kim@example.org', text: 'I cannot sign in' };
  await anonymous('POST /api/contact-messages', { body: message });
  const contact = await mailbox.take(admin.email);
  expect(contact).toMatchObject({ html: false, replyTo: { text: message.email } });
  expect(contact.text).toContain(message.text);

  expect(await forgot(club, 'nobody@example.org')).toEqual(
    await forgot(club, bea.email.toUpperCase()),
  );
  const reset = await mailbox.take(bea.email);
  await bea.api('GET /api/sync');
  await redeem(club, reset.text);
  await refused(bea.api('GET /api/sync'), 'UNAUTHENTICATED');
  await refused(club.signIn(bea.email), 'WRONG_CREDENTIALS');

  const invitation = await mailbox.take(EVE.email);
  expect(invitation).toMatchObject({
    subject: 'Join Riverside Rovers',
    text: expect.stringContaining(link.url),
  });
  expect(mailbox.waiting).toEqual([]);
  await Promise.all([1, 2].map(() => forgot(club, bea.email)));
  await refused(forgot(club, bea.email), 'RATE_LIMITED');
});

test('self-hosted, a reset link leads to where an admin signed in, whatever others call the host', async () => {
  const mailbox = await openMailbox();
  const email = 'admin@example.org';
  const { port } = await ownNode({
    ...mailbox.env,
    APP_TYPE: 'selfhost',
    ADMIN_EMAIL: email,
    ADMIN_PASS: PASSWORD,
  });
  const at = (name, token) => checkedApi({ url: `http://${name}.localhost:${port}`, token });
  const { token } = await at('chat')('POST /api/auth/login', {
    body: { email, password: PASSWORD },
  });
  await at('chat', token)('POST /api/users', {
    body: { ...EVE, role: 'manager', password: PASSWORD },
  });
  await at('elsewhere')('POST /api/auth/login', { body: { ...EVE, password: PASSWORD } });

  await forgot({ anonymous: at('elsewhere') }, email);
  expect((await mailbox.take(email)).text).toContain(`http://chat.localhost:${port}/welcome#`);
});

test('an admin reads and deletes what came through the contact form', async () => {
  const { admin, anonymous } = await newClub();
  const body = { name: 'Kim', email: 'kim@example.org', text: 'Is there\na trial day?' };
  await refused(
    anonymous('POST /api/contact-messages', { body: { ...body, text: ' ' } }),
    'INVALID_INPUT',
  );
  const listener = await admin.listen();
  await anonymous('POST /api/contact-messages', { body });
  await expect.poll(() => listener.dataOf('notice:new')).toHaveLength(1);
  const { contactMessages } = await admin.api('GET /api/contact-messages');
  expect(contactMessages).toMatchObject([body]);
  await admin.api('DELETE /api/contact-messages/:id', { params: { id: contactMessages[0].id } });
  expect(await admin.api('GET /api/contact-messages')).toEqual({ contactMessages: [] });
});

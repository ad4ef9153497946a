import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { giveRole, newClub, openMailbox, ownNode, refused } from '../../testing/index.ts';

const NEW = 'dana.private@example.org';
const write = ({ node, tenant }, work) => node.platform.changes.write(tenant.id, work);
const setEmail = (person, params, email) =>
  person.api('PATCH /api/users/:id', { params, body: { email } });
const opens = async ({ admin }, params) =>
  (await admin.api('GET /api/users/:id/account', { params })).emailOpensAccount;
const redeem = ({ anonymous }, text) =>
  anonymous('POST /api/auth/link/redeem', {
    body: { token: /#(\w+)/.exec(text)[1], password: 'my own password' },
  });

/** A club that sends mail, in which Dana is a manager. */
async function clubWithMail() {
  const mailbox = await openMailbox();
  const club = await newClub({ node: await ownNode(mailbox.env), mirrors: false });
  await giveRole(club, club.dana, 'manager');
  async function forgot(email) {
    await club.anonymous('POST /api/auth/forgot-password', { body: { email } });
    return (await mailbox.take(email)).text;
  }
  return { ...club, mailbox, forgot };
}

test('the old address is told who changed it, and is then forgotten', async () => {
  const club = await clubWithMail();
  const { bea, dana, mailbox } = club;
  await setEmail(dana, bea, NEW);
  expect((await mailbox.take(bea.email)).text).toMatch(/Dana Diaz changed.*dana\.private@/s);

  const { user } = await dana.api('POST /api/users', {
    body: { email: 'typo@example.org', firstName: 'Eve' },
  });
  await setEmail(dana, user, 'eve@example.org');
  expect((await mailbox.take('typo@example.org')).text).not.toContain('eve@example.org');
  await expect
    .poll(() => write(club, ({ db }) => db.selectFrom('emailChanges').selectAll().execute()))
    .toEqual([]);
});

test("an address that a manager set opens no admin's account, until an admin approves it", async () => {
  const club = await clubWithMail();
  const { admin, bea, dana, mailbox, forgot } = club;
  await setEmail(dana, bea, NEW);
  // Using a link proves nothing, since the manager could have been the one to use it.
  await redeem(club, await forgot(NEW));
  await admin.api('POST /api/users/:id/link', { params: bea });
  const mailedEarlier = (await mailbox.take(NEW)).text;
  await giveRole(club, bea, 'admin');

  await refused(redeem(club, mailedEarlier), 'LINK_EXPIRED');
  expect(await forgot(NEW)).not.toContain('/welcome');
  const { link } = await admin.api('POST /api/users/:id/link', { params: bea });
  expect(link).toMatchObject({
    mailed: false,
    notMailedBecause: expect.stringMatching(/approved/),
  });
  await redeem(club, link.url);

  const approve = (person, email) =>
    person.api('POST /api/users/:id/approve-email', { params: bea, body: { email } });
  await refused(approve(dana, NEW), 'FORBIDDEN');
  await refused(approve(admin, bea.email), 'CONFLICT');
  expect(await opens(club, bea)).toBe(false);
  await approve(admin, NEW);
  expect((await redeem(club, await forgot(NEW))).user.role).toBe('admin');
  expect(mailbox.waiting.flatMap(({ recipients }) => recipients)).not.toContain(NEW);
});

test('a reset link that was asked for before a promotion ends with it', async () => {
  const club = await clubWithMail();
  await setEmail(club.dana, club.bea, NEW);
  const text = await club.forgot(NEW);
  await giveRole(club, club.bea, 'admin');
  await refused(redeem(club, text), 'LINK_EXPIRED');
});

test("a member's first address outlives whoever typed it, and a changed one does not", async () => {
  const club = await newClub();
  const { admin, bea, chidi, dana } = club;
  await giveRole(club, dana, 'manager');
  await dana.api('POST /api/users', {
    body: { email: 'added@example.org', firstName: 'Newcomer' },
  });
  await dana.api('POST /api/users/import', {
    file: new File(['email,name\nimported@example.org,Newcomer'], 'people.csv'),
  });
  const { users } = await admin.api('GET /api/users', { query: { q: 'Newcomer' } });
  await setEmail(dana, bea, NEW);
  const outcomes = () => Promise.all([...users, bea, chidi].map((person) => opens(club, person)));
  expect(await outcomes()).toEqual([true, true, true, true]);

  await admin.api('DELETE /api/users/:id', { params: dana });
  expect(await outcomes()).toEqual([true, true, false, true]);
  for (const person of [...users, chidi]) await giveRole(club, person, 'manager');
  expect(await outcomes()).toEqual([false, false, false, true]);
});

test('a confirmed address opens its account until it is changed, by this release or the one before', async () => {
  const club = await newClub();
  const { bea, dana } = club;
  const store = (columns) =>
    write(club, ({ db }) =>
      db.updateTable('users').set(columns).where('id', '=', bea.id).execute(),
    );
  await giveRole(club, dana, 'manager');
  await setEmail(dana, bea, NEW);
  await giveRole(club, bea, 'admin');
  await store({ emailConfirmedAt: sql`now()` });
  expect(await opens(club, bea)).toBe(true);

  await giveRole(club, bea, 'member');
  await setEmail(dana, bea, 'another@example.org');
  await giveRole(club, bea, 'admin');
  expect(await opens(club, bea)).toBe(false);
  // The release before leaves these columns as they were, and writes only the audit entry.
  await store({ emailSetterId: null, emailSetAt: null, emailConfirmedAt: new Date(0) });
  expect(await opens(club, bea)).toBe(false);
});

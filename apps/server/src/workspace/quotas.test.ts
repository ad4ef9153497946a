import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { parseConfig } from '../platform/config.ts';
import {
  changeTenant,
  checkedApi,
  newClub,
  openMailbox,
  operatorAt,
  ownNode,
  PASSWORD,
  refused,
  teamNamed,
} from '../testing/index.ts';
import { sendMail } from './mail/send.ts';

const MB = 2 ** 20;
const person = (name) => ({ email: `${name}@example.org`, firstName: 'Eve' });
const invite = ({ api }, name) => api('POST /api/invitations', { body: person(name) });
const upload = ({ api }, size) =>
  api('POST /api/uploads', { file: new File([Buffer.alloc(size, 'a')], 'notes.txt') });
const usageOf = ({ admin }) => admin.api('GET /api/usage');
const sheet = (...names) =>
  new File(
    [['email,name', ...names.map((name) => `${name}@example.org,Pat`)].join('\n')],
    'people.csv',
  );

/** Counts the calls that succeed, and expects the quota to refuse the others. */
async function successes(calls) {
  const failures = (await Promise.allSettled(calls)).flatMap(({ reason }) => reason ?? []);
  for (const failure of failures) expect(failure.code).toBe('QUOTA_EXCEEDED');
  return calls.length - failures.length;
}

test("a tenant has its plan's quotas unless it has its own, and both sides see the use", async () => {
  const node = await ownNode({ QUOTA_PEOPLE: 'chat=10, team=50', QUOTA_STORAGE_MB: 'team=2' });
  const club = await newClub({ node });
  await upload(club.bea, 1000);
  expect(await usageOf(club)).toEqual({
    usage: { people: 4, storageBytes: 1000, mailPerDay: 0 },
    quotas: { people: 50, storageBytes: 2 * MB, mailPerDay: null },
  });

  await changeTenant(club, { quotas: { storageBytes: 'unlimited', mailPerDay: 0, people: 7 } });
  await changeTenant(club, { quotas: { people: null } });
  expect(
    await operatorAt(node)('GET /api/host/tenants/:slug', { params: club.tenant }),
  ).toMatchObject({
    tenant: {
      users: 4,
      storageBytes: 1000,
      mailToday: 0,
      quotas: { people: 50, storageBytes: null, mailPerDay: 0 },
    },
    ownQuotas: { storageBytes: 'unlimited', mailPerDay: 0 },
    planQuotas: { people: 50, storageBytes: 2 * MB, mailPerDay: null },
  });
  const { entries } = await club.admin.api('GET /api/audit');
  expect(entries[0]).toMatchObject({
    actorId: null,
    deed: "set the limit on people back to the plan's",
  });

  await changeTenant(club, { plan: 'chat' });
  expect((await usageOf(club)).quotas).toEqual({ people: 10, storageBytes: null, mailPerDay: 0 });
  for (const people of [-1, 1.5, 'many']) {
    await refused(
      changeTenant(club, { quotas: { people } }),
      'INVALID_INPUT',
      /quotas.people must/,
    );
  }
});

test("there is no quota by default, in the operator's workspace, or when self-hosted", async () => {
  const none = { people: null, storageBytes: null, mailPerDay: null };
  expect((await usageOf(await newClub())).quotas).toEqual(none);
  for (const APP_TYPE of ['host', 'selfhost']) {
    const { port } = await ownNode({ APP_TYPE, ADMIN_PASS: PASSWORD, QUOTA_PEOPLE: 'team=1' });
    const url = `http://localhost:${port}`;
    const body = { email: 'admin@rookery.local', password: PASSWORD };
    const { token } = await checkedApi({ url })('POST /api/auth/login', { body });
    expect((await checkedApi({ url, token })('GET /api/usage')).quotas).toEqual(none);
  }
});

test.each(['50', 'gold=5', 'chat=-1', 'chat=2GB', 'chat=5,'])(
  'QUOTA_PEOPLE=%s is refused by name',
  (QUOTA_PEOPLE) => {
    expect(() => parseConfig({ JWT_SECRET: 'secret', QUOTA_PEOPLE })).toThrow(/QUOTA_PEOPLE must/);
  },
);

test('every way of adding a person meets the quota, and a full club carries on', async () => {
  const club = await newClub();
  const { admin, bea, dana, anonymous } = club;
  async function join(name, needsApproval) {
    const params = await teamNamed(club, 'Players');
    const { joinLink } = await admin.api('POST /api/user-groups/:id/join-links', {
      params,
      body: { needsApproval },
    });
    const token = new URL(joinLink.url).hash.slice(1);
    return anonymous('POST /api/join/new', {
      body: { ...person(name), lastName: 'Ek', token, password: PASSWORD },
    });
  }
  await changeTenant(club, { quotas: { people: 3 } });
  await join('waiting', true);
  const [params] = (await admin.api('GET /api/join-requests')).joinRequests;
  const approve = () => admin.api('POST /api/join-requests/:id/approve', { params });
  for (const add of [
    () => admin.api('POST /api/users', { body: person('added') }),
    () => invite(admin, 'invited'),
    () => join('joining', false),
    approve,
  ]) {
    await refused(add(), 'QUOTA_EXCEEDED', /limit is 3 people/);
  }
  await club.signIn(dana.email);
  await bea.send(club.channelId, 'We are all still here');
  await admin.api('POST /api/bots', { body: { name: 'Scores' } });

  await changeTenant(club, { quotas: { people: 4 } });
  await admin.api('DELETE /api/users/:id', { params: dana });
  await approve();

  await changeTenant(club, { quotas: { people: 6 } });
  for (const dryRun of [true, false]) {
    const { rows } = await admin.api('POST /api/users/import', {
      file: sheet('a', 'waiting', 'b', 'c'),
      query: { dryRun },
    });
    expect(rows.map(({ error }) => error)).toEqual([
      null,
      null,
      null,
      expect.stringMatching(/6 people/),
    ]);
  }
  expect((await usageOf(club)).usage.people).toBe(6);
});

test('a file that does not fit is refused, what is stored stays, and deleting makes room', async () => {
  const club = await newClub();
  const { bea, channelId } = club;
  await changeTenant(club, { quotas: { storageBytes: 2048 } });
  const first = (await upload(bea, 2000)).upload;
  const message = await bea.send(channelId, 'Notes', { uploadIds: [first.id] });
  await refused(upload(bea, 49), 'QUOTA_EXCEEDED', /limit is 2 KB of storage/);
  await upload(bea, 48);

  await changeTenant(club, { quotas: { storageBytes: 1024 } });
  expect((await bea.fetch(first.url, { redirect: 'manual' })).status).toBeLessThan(400);
  await bea.api('DELETE /api/messages/:id', { params: message });
  await upload(bea, 900);
});

test('quotas hold when two nodes are asked at once', async () => {
  const mailbox = await openMailbox();
  const node = await ownNode(mailbox.env);
  const club = await newClub({ node, mirrors: false });
  const other = await ownNode(node.env);
  const admins = [club.admin, club.admin.at(other)];
  const crowd = (call) => Array.from({ length: 16 }, (_, n) => call(admins[n % 2], n));
  await changeTenant(club, { quotas: { people: 9, storageBytes: 3000, mailPerDay: 4 } });

  expect(await successes(crowd((admin, n) => invite(admin, `p${n}`)))).toBe(5);
  expect(await successes(crowd((admin) => upload(admin, 1000)))).toBe(3);
  await expect.poll(() => mailbox.waiting, { timeout: 15_000 }).toHaveLength(4);

  await changeTenant(club, { quotas: { mailPerDay: 7 } });
  const platforms = [node.platform, other.platform];
  const mail = { fromName: 'Club', to: 'eve@example.org', subject: 'Hello', text: 'Hello' };
  await successes(crowd((_, n) => sendMail(platforms[n % 2], club.tenant.id, mail)));
  await expect.poll(() => mailbox.waiting).toHaveLength(7);
  expect((await usageOf(club)).usage).toEqual({ people: 9, storageBytes: 3000, mailPerDay: 7 });
});

test('mail over the quota waits for the next day, and whoever asks for more is told', async () => {
  const mailbox = await openMailbox();
  const node = await ownNode({ ...mailbox.env, QUOTA_MAIL_PER_DAY: 'team=2' });
  const [club, neighbour] = [await newClub({ node }), await newClub({ node })];
  const { owner } = node.platform.database.main;
  const waiting = sql`name like 'invitations.%' and state = 'created' and start_after > now()`;
  // A mail that the server puts off uses up nothing.
  mailbox.refusals.push(451);
  const { warnings } = await club.admin.api('POST /api/users/import', {
    file: sheet('a', 'b', 'c'),
    query: { invite: true },
  });
  expect(warnings).toEqual([expect.stringMatching(/2 mails a day.*following days/)]);
  await expect
    .poll(async () => (await sql`select from pgboss.job where ${waiting}`.execute(owner)).rows, {
      timeout: 20_000,
    })
    .toHaveLength(1);
  expect(mailbox.waiting).toHaveLength(2);

  const { link } = await invite(club.admin, 'late');
  expect(link).toMatchObject({
    mailed: false,
    notMailedBecause: expect.stringMatching(/2 mails a day/),
  });
  for (const email of [club.bea.email, 'nobody@example.org']) {
    await refused(
      club.anonymous('POST /api/auth/forgot-password', { body: { email } }),
      'QUOTA_EXCEEDED',
      /2 mails a day/,
    );
  }
  await invite(neighbour.admin, 'next-door');
  await mailbox.take('next-door@example.org');

  await sql`update mail_counts set day = day - 1`.execute(owner);
  await sql`update pgboss.job set start_after = now() where ${waiting}`.execute(owner);
  for (const name of ['a', 'b', 'c']) await mailbox.take(`${name}@example.org`);
  expect((await usageOf(club)).usage.mailPerDay).toBe(1);
});

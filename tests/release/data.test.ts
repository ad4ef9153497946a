import { createApi } from '@rookery/client';
import { migrate, parseConfig } from '@rookery/server';
import { loopbackFetch, startPostgres } from '@rookery/stack';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { scratchDir } from '../cluster/support/cluster.ts';
import { rookery } from '../cluster/support/command.ts';
import {
  connectionTo,
  PASSWORD,
  read,
  rowsOf,
  SLUG,
  urlOf,
  withDatabase,
} from './support/deployment.ts';
import {
  emptyDeployment,
  frozen,
  frozenPath,
  loadFrozenData,
  serve,
  unexpired,
} from './support/frozen.ts';

const club = frozen('club.json.gz');
const { tables } = frozen('database.json.gz');
const dir = await scratchDir();
const postgres = await startPostgres({ dir });
afterAll(() => postgres.stop());

/** The counters may jump ahead, and the queue keeps its own books. */
const MOVING = /^(tenant_counters|migrations|pgboss\.)/;
/** A restore puts every tenant on the main cluster, and keeps its age to the millisecond only. */
const OF_THIS_DATABASE = /^(placements|tenants)$/;
/** An imported tenant has another id, and its people sign in and turn on notifications again. */
const OF_THIS_DEPLOYMENT =
  /^(placements|tenants|vapid_keys|(displaced_)?sessions|push_(subscriptions|outbox)|changes)$/;

/** Each row is still there, with the same value in every column that the release had. */
function expectRowsKept(env, { except, ofSlug }) {
  const tenantId = tables.tenants.find(({ slug }) => slug === ofSlug)?.id;
  return withDatabase(env, async (query) => {
    for (const [table, rows] of Object.entries(tables)) {
      if (MOVING.test(table) || except?.test(table)) continue;
      const wanted = ofSlug
        ? rows.filter((row) => row.tenant_id === tenantId).map(({ tenant_id, ...row }) => row)
        : rows;
      expect(await rowsOf(query, table), table).toEqual(
        expect.arrayContaining(wanted.map((row) => expect.objectContaining(row))),
      );
    }
  });
}

async function expectReminderPending(env) {
  const sql = `select from pgboss.job where state = 'created' and start_after > '2093-01-01'`;
  expect((await withDatabase(env, (query) => query(sql))).rowCount).toBeGreaterThan(0);
}

async function start(env) {
  const node = await serve(env);
  onTestFinished(() => node.stop());
  return urlOf(node);
}

async function signIn(url, { email }) {
  const body = { email, password: PASSWORD };
  return (await createApi(connectionTo(url))('POST /api/auth/login', { body })).token;
}

/** People get the replies and files that the release gave them. A reply may have more fields now. */
async function expectSameReplies(url, tokenOf) {
  for (const person of [club.admin, club.member]) {
    const token = await tokenOf(person);
    for (const [path, reply] of Object.entries(person.replies)) {
      expect.soft(await read({ url, token }, path), path).toMatchObject(reply);
    }
  }
}

async function expectProgramsToWork(url) {
  const anyone = createApi(connectionTo(url));
  const bot = createApi(connectionTo(url, club.botToken));
  const params = { groupId: club.channelId };
  await bot('POST /api/messages/group/:groupId', { params, body: { content: 'Two all' } });
  await loopbackFetch(url + club.webhookPath, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ text: 'Rain later' }),
  });

  const member = createApi(connectionTo(url, await signIn(url, club.member)));
  const { messages } = await member('GET /api/messages/group/:groupId', { params });
  expect(messages.slice(-2).map(({ content }) => content)).toEqual(['Two all', 'Rain later']);
  expect(await anyone('POST /api/join/link', { body: { token: club.joinToken } })).toMatchObject({
    userGroupName: 'Squad',
  });
}

async function expectFeedToOpen(url) {
  expect(await (await loopbackFetch(url + club.feedPath)).text()).toContain('BEGIN:VCALENDAR');
}

async function run(env, ...args) {
  expect(await rookery(args, { cwd: dir, env }).ended).toMatchObject({ code: 0 });
}

test("the release's database and data folder open whole, and what it issued stays valid", async () => {
  const env = await emptyDeployment(postgres, dir, 'upgraded');
  await loadFrozenData(env);

  await migrate(parseConfig(env));

  await expectRowsKept(env, {});
  await expectReminderPending(env);
  const url = await start(env);
  await expectSameReplies(url, ({ token }) => unexpired(token));
  await expectProgramsToWork(url);
  await expectFeedToOpen(url);
  await withDatabase(env, (query) =>
    query(`update account_links set expires_at = now() + interval '1 day'`),
  );
  const { user } = await createApi(connectionTo(url))('POST /api/auth/link/redeem', {
    body: { token: club.invitationToken, password: PASSWORD },
  });
  expect(user.email).toBe('gus@example.org');
});

test("the release's backup is restored whole, and people stay signed in", async () => {
  const env = await emptyDeployment(postgres, dir, 'restored');

  await run(env, 'restore', frozenPath('backup.tar.gz'));

  await expectRowsKept(env, { except: OF_THIS_DATABASE });
  await expectReminderPending(env);
  const url = await start(env);
  await expectSameReplies(url, ({ token }) => unexpired(token));
  await expectProgramsToWork(url);
  await expectFeedToOpen(url);
});

test("the release's export is imported whole, and people keep their passwords", async () => {
  const env = await emptyDeployment(postgres, dir, 'imported');

  await run(env, 'import', frozenPath('export.tar.gz'));

  await expectRowsKept(env, { except: OF_THIS_DEPLOYMENT, ofSlug: SLUG });
  await expectReminderPending(env);
  const url = await start(env);
  const admin = { url, token: await signIn(url, club.admin) };
  expect((await read(admin, '/api/push/debug')).subscriptions).toEqual([]);
  const { rows } = await withDatabase(env, (query) =>
    query('select device from sessions order by 1'),
  );
  expect(rows).toEqual([{ device: 'desktop' }, { device: 'program' }]);
  await expectSameReplies(url, (person) => signIn(url, person));
  await expectProgramsToWork(url);
});

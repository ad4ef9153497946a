import { PassThrough, Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { exportTenant } from '../../hosting/archive/export.ts';
import { importTenant } from '../../hosting/archive/import.ts';
import { childOf, sayFor, setGuardians } from '../../testing/families.ts';
import {
  checkedApi,
  conversationNames,
  newClub,
  openMailbox,
  ownNode,
  PASSWORD,
  Person,
} from '../../testing/index.ts';
import { pushClubs } from '../../testing/phones.ts';
import { change, listed, plan, squadOf } from '../../testing/schedule.ts';

const newPushClub = pushClubs();

/** Bea and Chidi are the guardians of Odo, until `unlink` leaves only Bea. */
async function withFamily(club) {
  const { admin, bea, chidi } = club;
  const team = await squadOf(club, admin);
  const odo = await childOf(club, 'Odo', [bea, chidi], [team]);
  const planMatch = () =>
    plan(admin, { userGroupIds: [team.id], isPrivate: true, tracksAvailability: true });
  return { ...club, team, odo, planMatch, unlink: () => setGuardians(admin, odo, bea) };
}

test('search, files, feeds and replay serve a guardian, and give a former one nothing', async () => {
  const club = await withFamily(await newClub());
  const { admin, bea, chidi, team, odo, planMatch, unlink } = club;
  const { cursor } = await chidi.api('GET /api/sync');
  const live = await chidi.listen();
  const { upload } = await admin.api('POST /api/uploads', { file: new File(['Boots'], 'kit.txt') });
  await admin.send(team.groupId, 'Coach trip', { uploadIds: [upload.id] });
  const event = await planMatch();
  const feeds = new Map();
  for (const person of [bea, chidi])
    feeds.set(person, (await person.api('POST /api/schedule/feed')).path);

  async function reachOf(person) {
    const { messages } = await person.api('GET /api/search', { query: { q: 'trip' } });
    const replay = await person.listen(cursor);
    await club.caughtUp(replay);
    return {
      search: messages.length > 0,
      file: (await person.fetch(upload.url, { redirect: 'manual' })).status < 400,
      feed: (await (await person.fetch(feeds.get(person))).text()).includes('Practice'),
      replay: JSON.stringify(replay.events).includes('Coach trip'),
    };
  }
  const all = (value) => ({ search: value, file: value, feed: value, replay: value });
  expect(await reachOf(chidi)).toEqual(all(true));

  await unlink();
  await club.caughtUp(live);
  const heard = live.events.length;
  await admin.send(team.groupId, 'Back at six');
  await sayFor(bea, odo, 'going', event);
  await change(admin, event.id, { location: 'North field' });
  expect([await reachOf(bea), await reachOf(chidi)]).toEqual([all(true), all(false)]);
  await club.caughtUp(live);
  expect(new Set(live.events.slice(heard).map(({ type }) => type))).toEqual(
    new Set(['workspace:updated']),
  );
});

test('push reaches each guardian once, and what was still waiting never reaches a former one', async () => {
  const { admin, bea, chidi, team, planMatch, unlink, phoneOf, turn } = await withFamily(
    await newPushClub(),
  );
  const phones = [await phoneOf(bea), await phoneOf(chidi)];
  const titles = () =>
    phones.map(({ pushes }) =>
      pushes
        .splice(0)
        .map(({ title }) => title)
        .sort(),
    );
  const news = 'New event: Practice (for Odo Brook)';
  await planMatch();
  await turn();
  expect(titles()).toEqual([[news], [news]]);

  await planMatch();
  await admin.send(team.groupId, 'Bring boots');
  await unlink();
  await turn(60);
  const ended = 'Chidi Costa is no longer a guardian of Odo Brook';
  expect(titles()).toEqual([[expect.stringContaining('in Squad'), ended, news], [ended]]);
});

test('mail goes to the guardians, never to the child, and not to a former guardian', async () => {
  const box = await openMailbox();
  const club = await withFamily(await newClub({ node: await ownNode(box.env), mirrors: false }));
  const { admin, bea, chidi, planMatch, unlink } = club;
  const subjects = (...people) =>
    Promise.all(people.map(async ({ email }) => (await box.take(email)).subject));
  const event = await planMatch();
  expect(await subjects(bea, chidi)).toEqual(Array(2).fill('New event: Practice (for Odo Brook)'));
  await unlink();
  await subjects(bea, chidi);

  await change(admin, event.id, { cancelled: true });
  expect(await subjects(bea)).toEqual(['Cancelled: Practice (for Odo Brook)']);
  expect((await chidi.api('GET /api/inbox/notices')).notices).toHaveLength(2);
  expect(box.waiting).toEqual([]);
});

test('an archive carries the links as they are', async () => {
  const club = await withFamily(await newClub({ mirrors: false }));
  const { node, tenant, bea, chidi, odo, planMatch, unlink } = club;
  await sayFor(chidi, odo, 'going', await planMatch());
  await unlink();
  const output = new PassThrough();
  const [bytes] = await Promise.all([
    buffer(output),
    exportTenant(node.platform, output, { slug: tenant.slug }),
  ]);
  const slug = `${tenant.slug}-copy`;
  await importTenant(node.platform, Readable.from([bytes]), { slug });

  const url = `http://${slug}.localhost:${node.port}`;
  async function inCopy({ email }) {
    const { token, user } = await checkedApi({ url })('POST /api/auth/login', {
      body: { email, password: PASSWORD },
    });
    return new Person(url, { ...user, token });
  }
  const [guardian, former] = [await inCopy(bea), await inCopy(chidi)];
  expect((await listed(guardian))[0].availability.children).toMatchObject([
    { name: 'Odo', answer: { answeredBy: chidi.id } },
  ]);
  expect(await listed(former)).toEqual([]);
  expect(
    [await conversationNames(guardian), await conversationNames(former)].map(
      ({ length }) => length,
    ),
  ).toEqual([2, 1]);
});

import { expect, test } from 'vitest';
import { newClub, ownNode, refused } from '../../testing/index.ts';
import { detailOf, matchOf } from '../../testing/match-day.ts';
import { change, noticesOf } from '../../testing/schedule.ts';
import { remindOfDuties } from './notices.ts';

async function add(person, { id, start }, body = {}) {
  const request = {
    params: { id },
    body: { recurrenceId: start, kind: 'task', title: 'Oranges', places: 1, ...body },
  };
  return (await person.api('POST /api/schedule/events/:id/duties', request)).duty;
}
const give = (person, { id }, to = person) =>
  person.api('PUT /api/schedule/duties/:id/places/:userId', { params: { id, userId: to.id } });
const lift = { kind: 'lift', title: 'From the school', places: 2 };

test('four people on three nodes take the last place at once, and one gets it', async () => {
  const node = await ownNode();
  const nodes = [node, ...(await Promise.all([ownNode(node.env), ownNode(node.env)]))];
  const club = await newClub({ node });
  const { match } = await matchOf(club);
  const people = [club.admin, club.bea, club.chidi, club.dana];
  for (let round = 0; round < 5; round++) {
    const duty = await add(club.bea, match);
    const tries = await Promise.allSettled(
      people.map((person, at) => give(person.at(nodes[at % 3]), duty)),
    );
    const winners = people.filter((_, at) => tries[at].status === 'fulfilled').map(({ id }) => id);
    expect(tries.flatMap(({ reason }) => reason?.code ?? [])).toEqual([
      'CONFLICT',
      'CONFLICT',
      'CONFLICT',
    ]);
    expect((await detailOf(club.bea, match)).duties[round].userIds).toEqual(winners);
  }
});

test('a task is given by the coach, and its reminder follows the event and comes once', async () => {
  const club = await newClub();
  const { bea, chidi, dana, node, tenant } = club;
  const { match } = await matchOf(club);
  await refused(add(chidi, match), 'FORBIDDEN');
  const duty = await add(bea, match);
  await refused(give(dana, duty, chidi), 'FORBIDDEN');
  await give(bea, duty, chidi);
  await change(bea, match.id, { start: '2087-05-08T18:00' });

  const { rows } = await node.platform.database.main.pool.query(
    'select start_after from pgboss.job where name = $1 and group_id = $2 order by 1',
    [remindOfDuties.name, String(tenant.id)],
  );
  expect(rows.map((row) => row.start_after.toISOString())).toEqual([
    '2087-05-05T16:00:00.000Z',
    '2087-05-07T16:00:00.000Z',
  ]);
  const { id: dateId } = await node.platform.database.read(tenant.id, ({ db }) =>
    db.selectFrom('eventDates').select('id').executeTakeFirst(),
  );
  for (const row of [...rows, ...rows])
    await remindOfDuties.run(node.platform, tenant.id, { dateId, at: row.start_after.getTime() });
  expect((await noticesOf(club, chidi)).slice(1)).toEqual([
    'On duty, “Oranges”: Match',
    'Moved: Match',
    'Duty coming up, “Oranges”: Match',
  ]);
});

test('a driver hears of passengers, who hear when the driver leaves the team', async () => {
  const club = await newClub();
  const { bea, chidi, dana } = club;
  const { teamId, match } = await matchOf(club);
  const car = await add(chidi, match, lift);
  await refused(give(chidi, car), 'INVALID_INPUT');
  await give(dana, car);
  await give(bea, car);
  await refused(
    chidi.api('PATCH /api/schedule/duties/:id', { params: car, body: { ...lift, places: 1 } }),
    'CONFLICT',
  );
  expect((await noticesOf(club, chidi)).at(-1)).toBe('2 passengers in your car: Match');

  await bea.api('PATCH /api/user-groups/:id', {
    params: { id: teamId },
    body: { removeIds: [chidi.id] },
  });
  expect((await detailOf(dana, match)).duties).toEqual([]);
  expect((await noticesOf(club, dana)).at(-1)).toBe('No seat in “From the school” any more: Match');
});

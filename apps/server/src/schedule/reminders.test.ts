import { expect, test, vi } from 'vitest';
import { changeTenant, newClub, ownNode, refused } from '../testing/index.ts';
import { change, inMinutes, noticesOf, plan, say, squadOf } from '../testing/schedule.ts';
import { nextReminderAt } from './reminder-times.ts';
import { sendReminders } from './reminders.ts';

/** The jobs that wait in the queue for this tenant, by the time that each is booked for. */
async function bookings({ node, tenant }) {
  const { rows } = await node.platform.database.main.pool.query(
    `select start_after from pgboss.job where name = $1 and state = 'created' and group_id = $2 order by 1`,
    [sendReminders.name, String(tenant.id)],
  );
  return rows.map((row) => row.start_after.toISOString());
}

const runAt = ({ platform }, { tenant }, instant) =>
  sendReminders.run(platform, tenant.id, { at: Date.parse(instant) });

test('each reminder is booked for its time and sent once, though three nodes run it', async () => {
  const node = await ownNode();
  const nodes = [node, ...(await Promise.all([ownNode(node.env), ownNode(node.env)]))];
  const club = await newClub({ node });
  const { admin, bea, chidi, dana } = club;
  const squad = await squadOf(club, bea, chidi, dana);
  const event = await plan(admin, {
    userGroupIds: [squad.id],
    tracksAvailability: true,
    rrule: 'FREQ=WEEKLY',
  });
  await say(bea, 'going', event);
  await say(chidi, 'notGoing', event);

  const [nudge, reminder, nextNudge] = ['05-04T16', '05-06T14', '05-11T16'].map(
    (at) => `2087-${at}:00:00.000Z`,
  );
  expect(await bookings(club)).toEqual([nudge]);
  for (const due of [nudge, reminder])
    await Promise.all(nodes.map((each) => runAt(each, club, due)));
  expect(await bookings(club)).toEqual([nudge, reminder, nextNudge]);

  const reminded = async (person) => (await noticesOf(club, person)).slice(1);
  expect(await reminded(bea)).toEqual(['Coming up: Practice']);
  expect(await reminded(chidi)).toEqual([]);
  expect(await reminded(dana)).toEqual(['Are you going? Practice', 'Coming up: Practice']);
});

test('the queue runs a reminder that is due, even if its event is edited just then', async () => {
  const club = await newClub();
  const { id } = await plan(club.admin, inMinutes(60));
  await club.node.platform.changes.write(club.tenant.id, ({ db }) =>
    db
      .updateTable('events')
      .set({ remindAt: new Date(Date.now() - 2 * 3_600_000) })
      .execute(),
  );
  await change(club.admin, id, { title: 'Drills' });
  await vi.waitFor(
    async () => expect(await noticesOf(club, club.bea)).toContain('Coming up: Drills'),
    10_000,
  );
});

test('a moved date is reminded of at its new time, and a cancelled one not at all', async () => {
  const club = await newClub();
  const { admin, bea, node } = club;
  const { id, start } = await plan(admin, { rrule: 'FREQ=DAILY;COUNT=2' });
  await change(admin, id, { start: '2087-05-09T18:00' }, { recurrenceId: start });
  await change(admin, id, { cancelled: true }, { recurrenceId: '2087-05-07T18:00' });
  const sentBy = async (day) => {
    await runAt(node, club, `2087-05-${day}T14:00:00Z`);
    return (await noticesOf(club, bea)).filter((title) => title.startsWith('Coming up')).length;
  };
  expect([await sentBy('06'), await sentBy('07'), await sentBy('09')]).toEqual([0, 0, 1]);
});

test('an all-day event counts back from the morning, and a nudge from the deadline', async () => {
  const { admin } = await newClub();
  const dueOf = async (fields) =>
    nextReminderAt({ ...(await plan(admin, fields)), exceptions: [] }, Date.now());
  expect(await dueOf({ start: '2087-05-06', end: '2087-05-07' })).toEqual(
    new Date('2087-05-06T07:00+02:00'),
  );
  expect(await dueOf({ tracksAvailability: true, deadlineMinutes: 180 })).toEqual(
    new Date('2087-05-05T15:00+02:00'),
  );
  expect(await dueOf({ reminderMinutes: null })).toBeNull();
});

test("a manager's nudge reaches those who have not answered, once", async () => {
  const club = await newClub();
  const { admin, bea, chidi } = club;
  const event = await plan(admin, { tracksAvailability: true });
  await say(bea, 'maybe', event);
  const nudge = (person) =>
    person.api('POST /api/schedule/events/:id/nudge', {
      params: { id: event.id },
      body: { recurrenceId: event.start },
    });
  await refused(nudge(bea), 'FORBIDDEN');
  expect(await nudge(admin)).toEqual({ nudged: 2 });
  await refused(nudge(admin), 'CONFLICT', /60 minutes/);
  expect(await noticesOf(club, bea)).toEqual(['New event: Practice']);
  expect(await noticesOf(club, chidi)).toEqual(['New event: Practice', 'Are you going? Practice']);
});

test('a suspended tenant is not reminded', async () => {
  const club = await newClub({ mirrors: false });
  await plan(club.admin);
  await changeTenant(club, { status: 'suspended' });
  await runAt(club.node, club, '2087-05-06T14:00:00Z');
  expect(await noticesOf(club, club.bea)).toEqual(['New event: Practice']);
});

test('calling a date off takes its reminder back', async () => {
  const club = await newClub();
  const { id } = await plan(club.admin);
  await runAt(club.node, club, '2087-05-06T14:00:00Z');
  expect(await noticesOf(club, club.bea)).toContain('Coming up: Practice');
  await change(club.admin, id, { cancelled: true });
  expect(await noticesOf(club, club.bea)).toEqual(['New event: Practice', 'Cancelled: Practice']);
});

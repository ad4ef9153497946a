import { expect, test } from 'vitest';
import { childOf, sayFor, setGuardians } from '../../testing/families.ts';
import { conversationNames, newClub, refused } from '../../testing/index.ts';
import { change, listed, plan, say, squadOf } from '../../testing/schedule.ts';

/** Bea and Chidi are the guardians of Odo, and Bea alone of Ida. Both play in the admin's squad. */
async function family(fields = {}) {
  const club = await newClub();
  const team = await squadOf(club, club.admin);
  const odo = await childOf(club, 'Odo', [club.bea, club.chidi], [team]);
  const ida = await childOf(club, 'Ida', [club.bea], [team]);
  const event = await plan(club.admin, {
    userGroupIds: [team.id],
    isPrivate: true,
    tracksAvailability: true,
    ...fields,
  });
  return { ...club, team, odo, ida, event };
}

async function attendeesOf(person, { id, start }) {
  const request = { params: { id }, query: { recurrenceId: start } };
  return (await person.api('GET /api/schedule/events/:id/availability', request)).attendees;
}

async function pendingOf(person) {
  return (await person.api('GET /api/schedule/pending')).occurrences;
}

async function inboxOf(person) {
  return (await person.api('GET /api/inbox/notices')).notices.map(({ title }) => title).reverse();
}

test('rule 3: guardians see their children’s teams and events, and are not invited', async () => {
  const club = await family();
  const { admin, bea, chidi, dana, team, odo, ida, event } = club;
  const other = await squadOf(club, dana);
  await admin.api('POST /api/multi-groups', {
    body: { name: 'Juniors', userGroupIds: [team.id, other.id] },
  });

  expect(await listed(dana)).toEqual([]);
  expect(await listed(bea)).toMatchObject([
    {
      childNames: ['Odo', 'Ida'],
      availability: { isInvited: false, children: [{ name: 'Odo' }, { name: 'Ida' }] },
    },
  ]);
  expect((await attendeesOf(admin, event)).map(({ userId }) => userId)).toEqual([
    admin.id,
    ida.id,
    odo.id,
  ]);
  await refused(say(bea, 'going', event), 'FORBIDDEN', /invited/);
  expect(await conversationNames(chidi)).toContain('Juniors');

  await admin.api('PATCH /api/user-groups/:id', { params: team, body: { removeIds: [odo.id] } });
  expect(await conversationNames(chidi)).toHaveLength(1);
  expect(await conversationNames(bea)).toHaveLength(3);
  expect([await listed(chidi), await listed(bea)]).toMatchObject([[], [{ childNames: ['Ida'] }]]);
});

test('rule 3: a guardian who also plays stays in the conversation when they leave the roster', async () => {
  const { admin, bea, team, event } = await family();
  const move = (body) => admin.api('PATCH /api/user-groups/:id', { params: team, body });
  await move({ addIds: [bea.id] });
  await say(bea, 'going', event);
  await move({ removeIds: [bea.id] });
  expect(await conversationNames(bea)).toHaveLength(2);
  expect((await listed(bea))[0].availability.counts.going).toBe(0);
});

test('rule 4: each child takes a place, and both guardians see the answer and who gave it', async () => {
  const { admin, bea, chidi, dana, odo, ida, event } = await family({ capacity: 1 });
  const listener = await chidi.listen();
  await sayFor(bea, odo, 'going', event, 'Leaves early');
  await sayFor(bea, ida, 'going', event, 'Has a cold');
  await refused(sayFor(chidi, ida, 'notGoing', event), 'FORBIDDEN', /guardians/);
  await refused(sayFor(dana, odo, 'notGoing', event), 'FORBIDDEN');

  const answer = { standing: 'going', note: 'Leaves early', answeredBy: bea.id };
  expect((await listed(chidi))[0].availability).toMatchObject({
    counts: { going: 1, waiting: 1 },
    children: [{ userId: odo.id, answer }],
  });
  expect(await attendeesOf(chidi, event)).toEqual([
    { userId: odo.id, ...answer },
    { userId: ida.id, standing: 'waiting', note: '' },
  ]);
  await expect
    .poll(() => listener.events.map(({ type }) => type))
    .toEqual(expect.arrayContaining(['availability:changed', 'availability:answered']));

  await sayFor(chidi, odo, 'notGoing', event);
  expect(await inboxOf(bea)).toContain('You have a place: Practice (for Ida Brook)');
  const moved = await change(admin, event.id, { start: '2087-05-06T17:00' });
  expect(await attendeesOf(admin, moved)).toContainEqual({
    userId: odo.id,
    standing: 'notGoing',
    note: '',
    answeredBy: chidi.id,
  });
});

test('rule 4: reminders and the pending list stop once either guardian has answered', async () => {
  const { admin, bea, chidi, odo, ida, event } = await family();
  expect(await pendingOf(chidi)).toHaveLength(1);
  await sayFor(bea, odo, 'maybe', event);
  expect([await pendingOf(chidi), await pendingOf(bea)]).toMatchObject([
    [],
    [{ eventId: event.id }],
  ]);
  expect(await listed(bea, { answer: 'maybe' })).toHaveLength(1);

  await admin.api('POST /api/schedule/events/:id/nudge', {
    params: event,
    body: { recurrenceId: event.start },
  });
  expect((await inboxOf(bea)).at(-1)).toBe('Are you going? Practice (for Ida Brook)');
  expect(await inboxOf(chidi)).toEqual(['New event: Practice (for Odo Brook)']);

  await sayFor(bea, ida, 'going', event);
  expect(await pendingOf(bea)).toEqual([]);
});

test('rule 5: notices and feeds reach each guardian once, and name the children', async () => {
  const { admin, bea, chidi, team, odo, event } = await family();
  await admin.api('PATCH /api/user-groups/:id', { params: team, body: { addIds: [chidi.id] } });
  await change(admin, event.id, { location: 'North field' });
  expect(await inboxOf(bea)).toEqual([
    'New event: Practice (for Odo Brook and Ida Brook)',
    'New place: Practice (for Odo Brook and Ida Brook)',
  ]);
  expect((await inboxOf(chidi)).slice(1)).toEqual([
    'New place: Practice (for you, and for Odo Brook)',
  ]);

  const { path } = await bea.api('POST /api/schedule/feed');
  const titles = async () => (await (await bea.fetch(path)).text()).match(/^SUMMARY:.*/gm);
  expect(await titles()).toEqual(['SUMMARY:Practice (Odo\\, Ida)']);
  await setGuardians(admin, odo, chidi);
  expect(await titles()).toEqual(['SUMMARY:Practice (Ida)']);
});

test('a coach answers for the players of their own team only', async () => {
  const club = await family();
  const { admin, dana, team, odo, event } = club;
  await admin.api('PATCH /api/user-groups/:id', { params: team, body: { coachIds: [dana.id] } });
  await sayFor(dana, odo, 'going', event);
  expect((await listed(dana))[0].availability.counts.going).toBe(1);
  await refused(
    sayFor(dana, odo, 'going', await plan(admin, { tracksAvailability: true })),
    'FORBIDDEN',
  );
});

import { expect, test } from 'vitest';
import { newClub, ownNode, refused } from '../../testing/index.ts';
import {
  change,
  inMinutes,
  listed,
  noticesOf,
  plan,
  say,
  squadOf,
} from '../../testing/schedule.ts';

const tracked = { tracksAvailability: true };

async function attendees(person, { id, start }) {
  const request = { params: { id }, query: { recurrenceId: start } };
  return (await person.api('GET /api/schedule/events/:id/availability', request)).attendees;
}

const standings = async (person, event) =>
  (await attendees(person, event)).map(({ userId, standing }) => [userId, standing]);

test('the invited see counts and names, and managers also notes and who is silent', async () => {
  const club = await newClub();
  const { admin, bea, chidi, dana } = club;
  const event = await plan(admin, {
    ...tracked,
    rrule: 'FREQ=DAILY;COUNT=2',
    userGroupIds: [(await squadOf(club, bea, chidi)).id],
  });
  await say(bea, 'maybe', event, { note: 'Sore knee' });

  expect((await listed(chidi)).map(({ availability }) => availability.counts.maybe)).toEqual([
    1, 0,
  ]);
  expect(await attendees(chidi, event)).toEqual([{ userId: bea.id, standing: 'maybe', note: '' }]);
  expect(await attendees(admin, event)).toEqual([
    { userId: bea.id, standing: 'maybe', note: 'Sore knee' },
    { userId: chidi.id, standing: null, note: '' },
  ]);
  expect(await listed(bea, { answer: 'maybe' })).toMatchObject([{ start: event.start }]);
  expect(await listed(bea, { answer: 'none' })).toMatchObject([{ start: '2087-05-07T18:00' }]);
  expect((await listed(dana))[0].availability).toBeNull();
  await refused(attendees(dana, event), 'FORBIDDEN');
  await refused(say(dana, 'going', event), 'FORBIDDEN');
});

test('twenty people on three nodes take the last place at once, and one gets it', async () => {
  const node = await ownNode();
  const nodes = [node, ...(await Promise.all([ownNode(node.env), ownNode(node.env)]))];
  const { admin, people } = await newClub({ node, users: 21 });
  const event = await plan(admin, { ...tracked, capacity: 2 });
  await say(admin, 'going', event);
  const told = await Promise.all(
    people.slice(1).map((person, n) => say(person.at(nodes[n % 3]), 'going', event)),
  );
  expect(told.filter((standing) => standing === 'going')).toHaveLength(1);
  expect((await listed(admin))[0].availability.counts).toMatchObject({ going: 2, waiting: 19 });
});

test('the waiting list moves up in its order when someone drops out or places are added', async () => {
  const club = await newClub();
  const { admin, bea, chidi, dana } = club;
  const event = await plan(admin, { ...tracked, capacity: 1 });
  for (const person of [bea, dana, chidi, admin]) await say(person, 'going', event);
  expect(await say(dana, 'going', event, { note: 'Still keen' })).toBe('waiting');
  await say(bea, 'notGoing', event);
  expect(await standings(bea, event)).toEqual([
    [bea.id, 'notGoing'],
    [dana.id, 'going'],
    [chidi.id, 'waiting'],
    [admin.id, 'waiting'],
  ]);
  expect((await noticesOf(club, dana)).at(-1)).toBe('You have a place: Practice');

  await change(admin, event.id, { capacity: 2 });
  await change(admin, event.id, { capacity: 1 });
  expect(await standings(bea, event)).toEqual([
    [bea.id, 'notGoing'],
    [chidi.id, 'going'],
    [dana.id, 'going'],
    [admin.id, 'waiting'],
  ]);
});

test('whoever leaves the user group or is erased gives up their place', async () => {
  const club = await newClub();
  const { admin, bea, chidi, dana } = club;
  const params = { id: (await squadOf(club, bea, chidi, dana)).id };
  const event = await plan(admin, { ...tracked, capacity: 1, userGroupIds: [params.id] });
  for (const person of [bea, dana, chidi]) await say(person, 'going', event);
  await admin.api('PATCH /api/user-groups/:id', { params, body: { removeIds: [bea.id] } });
  expect(await standings(admin, event)).toEqual([
    [dana.id, 'going'],
    [chidi.id, 'waiting'],
  ]);
  await admin.api('DELETE /api/users/:id', { params: { id: dana.id } });
  expect(await standings(admin, event)).toEqual([[chidi.id, 'going']]);
  await admin.api('DELETE /api/user-groups/:id', { params });
  expect(await standings(admin, event)).toEqual([]);
});

test('after the deadline a member can only drop out, and a manager can answer for them', async () => {
  const { admin, bea, chidi } = await newClub();
  const event = await plan(admin, { ...tracked, ...inMinutes(60) });
  await say(bea, 'going', event);
  await change(admin, event.id, { deadlineMinutes: 120 });
  await refused(say(chidi, 'going', event), 'FORBIDDEN', /deadline/);
  expect(await say(bea, 'notGoing', event)).toBe('notGoing');
  await refused(say(bea, 'going', event), 'FORBIDDEN', /deadline/);

  const body = {
    userId: chidi.id,
    answers: [{ eventId: event.id, recurrenceId: event.start, status: 'going' }],
  };
  await refused(bea.api('PUT /api/schedule/answers', { body }), 'FORBIDDEN');
  await admin.api('PUT /api/schedule/answers', { body });
  expect(await standings(bea, event)).toContainEqual([chidi.id, 'going']);
  await change(admin, event.id, { cancelled: true });
  await refused(say(chidi, 'notGoing', event), 'CONFLICT', /cancelled/);
});

test('what is pending is four weeks of a series and each single event, and one request answers it', async () => {
  const { admin, bea } = await newClub();
  await plan(admin, { ...tracked, ...inMinutes(600), rrule: 'FREQ=WEEKLY' });
  await plan(admin, { ...tracked, title: 'Far off' });
  await plan(admin, { ...tracked, ...inMinutes(60), title: 'Closed', deadlineMinutes: 90 });
  await plan(admin, { title: 'Does not ask' });
  const { occurrences } = await bea.api('GET /api/schedule/pending');
  expect(occurrences.map(({ title }) => title)).toEqual([...Array(4).fill('Practice'), 'Far off']);
  const answers = occurrences.map(({ eventId, recurrenceId }) => ({
    eventId,
    recurrenceId,
    status: 'going',
  }));
  await bea.api('PUT /api/schedule/answers', { body: { answers } });
  expect(await bea.api('GET /api/schedule/pending')).toEqual({ occurrences: [] });
});

test('both exports list everyone under their answer by last name, and a formula stays text', async () => {
  const { admin, bea, chidi } = await newClub();
  await admin.api('POST /api/users', {
    body: { email: 'zoe@example.org', firstName: 'Zoë', lastName: 'Äbel' },
  });
  const event = await plan(admin, tracked);
  await say(chidi, 'going', event);
  await say(bea, 'going', event, { note: '=1+1' });
  const path = `/api/schedule/events/${event.id}/availability/export?recurrenceId=${event.start}`;

  expect(await (await admin.fetch(`${path}&format=text`)).text()).toBe(
    [
      'Practice\nTue 6 May, 18:00',
      'Going (2)\nBea Brook: =1+1\nChidi Costa',
      'Maybe (0)',
      'Not Going (0)',
      'No Response (3)\nZoë Äbel\nAlex Adler\nDana Diaz\n',
    ].join('\n\n'),
  );
  const lines = (await (await admin.fetch(path)).text()).trim().split('\r\n');
  expect(lines).toHaveLength(6);
  expect(lines[1]).toBe("Brook,Bea,Going,'=1+1,Practice,2087-05-06 18:00");
  expect((await bea.fetch(path)).status).toBe(403);
});

test('a free place passes over someone who is suspended', async () => {
  const { admin, bea, chidi, dana } = await newClub();
  const event = await plan(admin, { ...tracked, capacity: 1 });
  for (const person of [bea, dana, chidi]) await say(person, 'going', event);
  await admin.api('POST /api/users/:id/suspend', { params: dana });
  await say(bea, 'notGoing', event);
  expect(await standings(admin, event)).toContainEqual([chidi.id, 'going']);
});

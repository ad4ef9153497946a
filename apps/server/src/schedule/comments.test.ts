import { expect, test } from 'vitest';
import { newClub } from '../testing/index.ts';
import { plan, squadOf } from '../testing/schedule.ts';

const threadsOf = async (person, { id }, recurrenceId) =>
  (
    await person.api('GET /api/schedule/events/:id/threads', {
      params: { id },
      query: { recurrenceId },
    })
  ).threads;

test("an event's comments are the threads of its cards, for each team its own", async () => {
  const club = await newClub();
  const { admin, bea, chidi } = club;
  const [ours, theirs] = [await squadOf(club, bea), await squadOf(club, chidi)];
  const event = await plan(admin, { userGroupIds: [ours.id, theirs.id], rrule: 'FREQ=WEEKLY' });
  await plan(admin, { title: 'Match', userGroupIds: [ours.id] });
  const [series] = await threadsOf(bea, event);
  await bea.send(ours.groupId, 'Bring bibs', { threadId: series.id });
  await admin.api('PATCH /api/schedule/events/:id', {
    params: event,
    query: { scope: 'this', recurrenceId: '2087-05-13T18:00' },
    body: { location: 'The hall' },
  });

  const commented = { id: series.id, groupId: ours.groupId, hasReplies: true };
  expect(await threadsOf(bea, event, '2087-05-06T18:00')).toEqual([commented]);
  expect(await threadsOf(bea, event, '2087-05-13T18:00')).toMatchObject([
    commented,
    { hasReplies: false },
  ]);
  expect(await threadsOf(chidi, event)).toMatchObject([
    { groupId: theirs.groupId, hasReplies: false },
  ]);
});

import { AsyncLocalStorage } from 'node:async_hooks';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { DefaultQueryExecutor } from 'kysely';
import { expect, onTestFinished, test, vi } from 'vitest';
import { newClub } from '../../testing/index.ts';
import { inMinutes, plan, say, squadOf } from '../../testing/schedule.ts';

/** A workspace with `size` of each thing, and the paths that list them. */
async function fill(size) {
  const club = await newClub({ users: 3 + size, mirrors: false });
  const { admin, channelId, people } = club;
  const everyone = await squadOf(club, ...people);
  const fields = { ...inMinutes(600), userGroupIds: [everyone.id], tracksAvailability: true };
  const event = await plan(admin, { ...fields, capacity: 1 });
  for (const person of people.slice(3)) {
    const userGroupIds = [everyone.id, (await squadOf(club, person)).id];
    await admin.api('POST /api/multi-groups', { body: { name: person.email, userGroupIds } });
    await admin.api('POST /api/user-groups/:id/join-links', { params: everyone, body: {} });
    await admin.api('POST /api/bots', { body: { name: 'Scores' } });
    await plan(person, { ...fields, rrule: 'FREQ=WEEKLY' });
    await say(person, 'going', event);
    const message = await person.send(channelId, `Ask <@${admin.id}>`);
    await person.api('PUT /api/messages/:id/pin', { params: message });
  }
  const day = (later) => new Date(Date.now() + later * 86_400_000).toISOString();
  const answers = `/api/schedule/events/${event.id}/availability`;
  const paths = [
    ...['/api/users', '/api/users/export', '/api/user-groups', '/api/bots', '/api/audit'],
    ...['/api/inbox/mentions', '/api/inbox/notices', '/api/schedule/pending'],
    `/api/user-groups/${everyone.id}/join-links`,
    `/api/messages/group/${channelId}/pins`,
    `/api/schedule/occurrences?from=${day(0)}&to=${day(30)}`,
    `${answers}?recurrenceId=${event.start}`,
    `${answers}/export?recurrenceId=${event.start}`,
    (await admin.api('POST /api/schedule/feed')).path,
  ];
  return { admin, paths };
}

/** Queries of a tenant's tables, by URL. Those of jobs belong to no request. */
function countQueries() {
  const counts = new Map();
  const url = new AsyncLocalStorage();
  const enter = ({ request }) => url.enterWith(request.url);
  const { executeQuery } = DefaultQueryExecutor.prototype;
  const counting = vi.spyOn(DefaultQueryExecutor.prototype, 'executeQuery');
  counting.mockImplementation(function (...query) {
    if (query[0].sql.includes('tenant_id')) {
      counts.set(url.getStore(), (counts.get(url.getStore()) ?? 0) + 1);
    }
    return executeQuery.apply(this, query);
  });
  subscribe('http.server.request.start', enter);
  onTestFinished(() => {
    unsubscribe('http.server.request.start', enter);
    counting.mockRestore();
  });
  return counts;
}

test('no list takes more queries for more rows', async () => {
  const workspaces = await Promise.all([fill(1), fill(5)]);
  const counts = countQueries();
  const tallies = [];
  for (const { admin, paths } of workspaces) {
    counts.clear();
    for (const path of paths) expect((await admin.fetch(path)).status, path).toBe(200);
    tallies.push(paths.map((path) => [path.replace(/\d+|\?.*/g, ''), counts.get(path)]));
  }
  expect(tallies[0].filter(([, count]) => !count)).toEqual([]);
  expect(tallies[1]).toEqual(tallies[0]);
});

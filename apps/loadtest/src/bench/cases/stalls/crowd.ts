import { endpoints, limits } from '@rookery/protocol';
import { type Ask, repeatTo, requireCount, type Timed, times } from './drive.ts';
import { dateIn } from './schedule.ts';

async function driveEventForAll(timed: Timed, ask: Ask, people: number): Promise<void> {
  const start = `${dateIn(9)}T13:00`;
  const wanted = { title: 'Fair', start, end: start, timeZone: 'UTC', tracksAvailability: true };
  const made = await timed('crowd: invite all', () => ask('POST /api/schedule/events', wanted));
  const { id } = endpoints['POST /api/schedule/events'].reply.parse(JSON.parse(made)).event;
  const event = `/api/schedule/events/${id}`;
  const list = await timed('crowd: attendees', () =>
    ask(`GET ${event}/availability?recurrenceId=${start}`),
  );
  requireCount(list, '"userId"', people);
  await timed('crowd: export attendees', async () => {
    const route = `GET ${event}/availability/export?recurrenceId=${start}`;
    requireCount(await ask(route), '\r\n', people + 1);
    await ask(`${route}&format=text`);
  });
  await timed('crowd: nudge', () => ask(`POST ${event}/nudge`, { recurrenceId: start }));
}

async function driveMemberships(timed: Timed, ask: Ask, userIds: number[]): Promise<void> {
  const memberIds = userIds.slice(0, limits.membersPerRequest);
  await timed('crowd: start a conversation', () =>
    ask('POST /api/groups', { type: 'private', name: 'Many', memberIds }),
  );
  const made = await timed('crowd: make a user group', () =>
    ask('POST /api/user-groups', { name: 'All', memberIds: userIds }),
  );
  const { id } = endpoints['POST /api/user-groups'].reply.parse(JSON.parse(made)).userGroup;
  await timed('crowd: list user groups', () => ask('GET /api/user-groups'));
  await timed('crowd: delete a user group', () => ask(`DELETE /api/user-groups/${id}`));
}

/** What grows with the people of a tenant, which has as many as one import can bring. */
export async function driveCrowd(
  timed: Timed,
  ask: Ask,
  channelId: number,
  people: number,
): Promise<void> {
  const snapshot = await timed('crowd: sync', () => ask('GET /api/sync'));
  const { users } = endpoints['GET /api/sync'].reply.parse(JSON.parse(snapshot));
  await timed('crowd: a page of people', () => ask(`GET /api/users?limit=${limits.peoplePage}`));
  requireCount(
    await timed('crowd: export people', () => ask('GET /api/users/export')),
    '\r\n',
    people + 1,
  );
  const rows = times(
    people,
    (at) => `new${at}@example.org,Zoë,Müller ${at},${repeatTo(450, 'A note. ')}`,
  );
  const roster = new File([['Email,First name,Last name,Notes', ...rows].join('\r\n')], 'a.csv');
  const preview = await timed('crowd: preview a roster', () =>
    ask('POST /api/users/import?dryRun=true', roster),
  );
  requireCount(preview, '"error":null', people);
  await timed('crowd: mention everyone', () =>
    ask(`POST /api/messages/group/${channelId}`, { content: 'Hello, @everyone' }),
  );
  await timed('crowd: read positions', () => ask(`GET /api/groups/${channelId}/read-positions`));
  await driveEventForAll(timed, ask, people);
  await driveMemberships(
    timed,
    ask,
    users.map(({ id }) => id),
  );
  await timed('crowd: import a roster', () => ask('POST /api/users/import', roster));
}

import { connectClient, resumeClient, usersById } from '@rookery/client';
import { loopbackAgent, loopbackFetch } from '@rookery/stack';
import { expect, onTestFinished, test } from 'vitest';
import { newClub } from '../../testing/index.ts';

const nameIn = (client, { id }) => usersById(client.snapshot.get().users).get(id)?.name;

/** Bea's client holds neither of the two strangers. `through` stands between it and the node. */
async function setUp(through = (_, send) => send()) {
  const club = await newClub({ users: 400, mirrors: false });
  const paths = [];
  function fetch(url, init) {
    const { pathname, search } = new URL(url);
    paths.push(pathname + search);
    return through(pathname, () => loopbackFetch(url, init));
  }
  const { url, token } = club.bea;
  const options = { url, token, fetch, socket: { agent: loopbackAgent }, users: 'needed' };
  const snapshot = await club.bea.api('GET /api/sync', { query: { users: 'needed' } });
  const strangers = club.people.filter(({ id }) => !usersById(snapshot.users).has(id)).slice(-2);
  function resume(saved = { snapshot }) {
    const client = resumeClient(options, saved);
    onTestFinished(client.close);
    return client;
  }
  const rename = ({ id }, firstName) =>
    club.admin.api('PATCH /api/users/:id', { params: { id }, body: { firstName, lastName: '' } });
  return { ...club, options, paths, strangers, resume, rename };
}

test('a client holds everyone unless it asks for less', async () => {
  const { options } = await setUp();
  const clients = await Promise.all([{ ...options, users: undefined }, options].map(connectClient));
  for (const client of clients) client.close();
  const [all, needed] = clients.map((client) => client.snapshot.get().users.length);
  expect(all).toBe(400);
  expect(needed).toBeLessThan(120);
});

test('history comes with its people, who are saved and follow a rename made while away', async () => {
  const { bea, channelId, strangers, resume, rename } = await setUp();
  const [author, mentioned] = strangers;
  await author.send(channelId, `Ask <@${mentioned.id}>`);
  await bea.send(channelId, 'Thanks');
  const first = resume({
    snapshot: await bea.api('GET /api/sync', { query: { users: 'needed' } }),
  });
  expect(nameIn(first, author)).toBeUndefined();

  await first.timelines.open(channelId);
  first.close();
  await rename(author, 'Renamed');
  const second = resume(first.save());

  expect(strangers.map((one) => nameIn(second, one))).toEqual(
    strangers.map(() => expect.any(String)),
  );
  await expect.poll(() => nameIn(second, author)).toBe('Renamed');
});

test('the author of a new message in an open conversation is fetched over the socket', async () => {
  const { channelId, strangers, resume, paths } = await setUp();
  const client = resume();
  await client.timelines.open(channelId);
  await expect.poll(() => client.connection.get().status).toBe('online');
  await strangers[0].send(channelId, 'Hello');
  await expect.poll(() => nameIn(client, strangers[0])).toBeDefined();
  expect(paths.filter((path) => path.startsWith('/api/directory'))).toEqual([]);
});

test('what is asked in one turn is one request, whose late answer does not undo a rename', async () => {
  const [answered, renamed] = [Promise.withResolvers(), Promise.withResolvers()];
  const { strangers, resume, rename, paths } = await setUp(async (path, send) => {
    const response = await send();
    if (path !== '/api/directory') return response;
    answered.resolve();
    await renamed.promise;
    return response;
  });
  const client = resume();
  const ids = [...strangers.map(({ id }) => id), 999_999];

  const loaded = Promise.all(ids.map((id) => client.people.load([id])));
  await answered.promise;
  await rename(strangers[0], 'Renamed');
  await expect.poll(() => nameIn(client, strangers[0])).toBe('Renamed');
  renamed.resolve();
  await loaded;

  expect(strangers.map((one) => nameIn(client, one))).toEqual(['Renamed', expect.any(String)]);
  expect(client.people.missing.get()).toEqual(new Set([999_999]));
  expect(paths.filter((path) => path.startsWith('/api/directory'))).toHaveLength(1);
});

test('people who could not be fetched arrive once the client is connected', async () => {
  const { strangers, resume } = await setUp((path, send) =>
    path === '/api/directory' ? Promise.reject(new TypeError('Offline')) : send(),
  );
  const client = resume();
  await client.people.load([strangers[0].id]);
  expect(client.people.missing.get().size).toBe(0);
  await expect.poll(() => nameIn(client, strangers[0])).toBeDefined();
});

test('a node that has no directory to search is asked for everyone, once', async () => {
  const error = { code: 'NOT_FOUND', message: 'There is no such route.' };
  const { strangers, resume, paths } = await setUp((path, send) =>
    path.startsWith('/api/directory') ? Response.json({ error }, { status: 404 }) : send(),
  );
  const client = resume();
  await Promise.all([client.people.load([strangers[0].id]), client.people.search({ q: 'a' })]);
  expect(await client.people.search({ q: 'b' })).toBeUndefined();
  expect(client.snapshot.get().users).toHaveLength(400);
  expect(paths.filter((path) => path === '/api/sync')).toHaveLength(1);
});

import { sql } from 'kysely';
import { expect, onTestFinished, test, vi } from 'vitest';
import { newClub, ownNode, sharedNode } from '../../testing/index.ts';

const manyClubs = () => Promise.all(Array.from({ length: 8 }, () => newClub({ mirrors: false })));

test('tenants that share a statement each see their own rows', async () => {
  const { database } = (await sharedNode()).platform;
  const clubs = await manyClubs();
  const sent = await Promise.all(
    clubs.map(({ bea, channelId, tenant }) => bea.send(channelId, tenant.slug)),
  );

  const seen = await Promise.all(
    clubs.map(({ tenant }, at) =>
      database.callAndCommit(tenant.id, () => async (call, shared) => ({
        shared,
        messages: await call('messages_by_id', [sent[at].id]),
      })),
    ),
  );

  expect(new Set(sent.map(({ id }) => id)).size).toBe(1);
  expect(seen).toEqual(sent.map((message) => ({ shared: true, messages: [message] })));
});

test("one tenant's failure neither undoes nor repeats the work of the others", async () => {
  const { database } = (await sharedNode()).platform;
  const clubs = await manyClubs();
  const message = ({ bea, channelId }, id) => ({
    ...{ id, groupId: channelId, userId: bea.id },
    ...{ content: 'Once', createdAt: new Date().toISOString() },
  });

  const outcomes = await Promise.allSettled(
    clubs.map((club, at) =>
      database.callAndCommit(club.tenant.id, () => async (call) => {
        await call('store_messages', [message(club, at === 5 ? 'no number' : 1000)]);
      }),
    ),
  );

  for (const [at, { bea, channelId }] of clubs.entries()) {
    expect(outcomes[at].status).toBe(at === 5 ? 'rejected' : 'fulfilled');
    expect(await bea.history(channelId)).toHaveLength(at === 5 ? 0 : 1);
  }
});

test('tenants whose locks are held elsewhere hold up nobody else', async () => {
  const { database } = (await sharedNode()).platform;
  const clubs = await manyClubs();
  const [locked, free] = [clubs.slice(0, 3), clubs.slice(3)];
  const released = Promise.withResolvers();
  await Promise.all(
    locked.map(
      ({ tenant }) =>
        new Promise((held) =>
          database.transact(tenant.id, async (tx) => {
            held(await tx.call('lock_counters', null));
            await released.promise;
          }),
        ),
    ),
  );
  const send = ({ bea, channelId }) => bea.send(channelId, 'Hello');

  const waiting = locked.map(send);
  await Promise.all(free.map(send));
  released.resolve();

  expect(await Promise.all(waiting)).toMatchObject(locked.map(() => ({ content: 'Hello' })));
});

test('a send goes ahead of more reads than the node has room for', async () => {
  const node = await ownNode({ DB_POOL_SIZE: '4' });
  const { bea, chidi, channelId, tenant } = await newClub({ node, mirrors: false });
  const listener = await chidi.listen();
  const released = Promise.withResolvers();
  onTestFinished(() => released.resolve());
  const reads = Array.from({ length: 250 }, () =>
    node.platform.database.read(tenant.id, async ({ db }) => {
      await released.promise;
      return sql`select 1`.execute(db);
    }),
  );
  void Promise.allSettled(reads);

  await expect(bea.api('GET /api/sync')).rejects.toMatchObject({ code: 'OVERLOADED' });
  const sent = [await bea.send(channelId, 'First'), await bea.send(channelId, 'Second')];

  await vi.waitUntil(() => listener.dataOf('message:new').length === 2, 10_000);
  expect(listener.dataOf('message:new')).toEqual(sent);
});

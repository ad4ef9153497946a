import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { newClub, sharedNode } from '../../testing/index.ts';

const manyClubs = () => Promise.all(Array.from({ length: 8 }, () => newClub({ mirrors: false })));

test('tenants that share a transaction each see their own rows, by query and by function', async () => {
  const { database } = (await sharedNode()).platform;
  const clubs = await manyClubs();
  await Promise.all(clubs.map(({ bea, channelId, tenant }) => bea.send(channelId, tenant.slug)));

  const seen = await Promise.all(
    clubs.map(({ tenant }) =>
      database.transactBriefly(tenant.id, async (tx) => {
        await tx.asOwner((db) => sql`select 1 from tenants limit 1`.execute(db));
        await tx.call('messages_sent', []);
        return (
          await sql`select content, pg_current_xact_id()::text as xact from messages`.execute(tx.db)
        ).rows;
      }),
    ),
  );

  expect(seen.map((rows) => rows.map(({ content }) => content))).toEqual(
    clubs.map(({ tenant }) => [tenant.slug]),
  );
  expect(new Set(seen.map(([{ xact }]) => xact)).size).toBeLessThan(clubs.length);
});

test("one tenant's failure neither undoes nor repeats the work of the others", async () => {
  const { database } = (await sharedNode()).platform;
  const clubs = await manyClubs();

  const outcomes = await Promise.allSettled(
    clubs.map(({ tenant }, at) =>
      database.transactBriefly(tenant.id, async ({ db }) => {
        await sql`update workspaces set name = name || '!'`.execute(db);
        if (at === 5) await sql`select 1 / 0`.execute(db);
        if (at === 6) throw new Error('Changed my mind');
      }),
    ),
  );

  for (const [at, { anonymous }] of clubs.entries()) {
    const failed = at === 5 || at === 6;
    expect(outcomes[at].status).toBe(failed ? 'rejected' : 'fulfilled');
    expect((await anonymous('GET /api/workspace')).workspace.name).toMatch(failed ? /s$/ : /s!$/);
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
            held(await tx.call('lock_counters', { wait: true }));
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

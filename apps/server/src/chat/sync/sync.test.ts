import { ApiError } from '@rookery/protocol';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { Pipeline } from '../../platform/database/pipeline.ts';
import { newClub } from '../../testing/index.ts';

const writes = {
  start: ({ who, other }) => who.start('private', other),
  direct: ({ who, other }) => who.start('direct', other),
  send: ({ who, id }) => who.send(id, 'Hello'),
  mention: ({ who, id, other }) => who.send(id, `Hello <@${other.id}> and @everyone`),
  edit: ({ who, message, other }) =>
    who.api('PATCH /api/messages/:id', {
      params: message,
      body: { content: `Now <@${other.id}>` },
    }),
  delete: ({ who, message }) => who.api('DELETE /api/messages/:id', { params: message }),
  react: ({ who, message }) =>
    who.api('PUT /api/messages/:id/reactions/:emoji', { params: { id: message.id, emoji: '👍' } }),
  read: ({ who, id, message }) =>
    who.api('PUT /api/groups/:id/read', { params: { id }, body: { messageId: message.id } }),
  add: ({ who, id, other }) =>
    who.api('POST /api/groups/:id/members', { params: { id }, body: { userIds: [other.id] } }),
  remove: ({ who, id, other }) =>
    who.api('DELETE /api/groups/:id/members/:userId', { params: { id, userId: other.id } }),
  favourite: ({ who, id, pick }) =>
    who.api('PUT /api/groups/:id/favourite', { params: { id }, body: { favourite: pick % 3 > 0 } }),
  dissolve: ({ who, id, pick }) =>
    pick % 3 === 0 && who.api('DELETE /api/groups/:id', { params: { id } }),
};
const step = fc.record({
  write: fc.constantFrom(...Object.keys(writes), 'send', 'add', 'remove'),
  who: fc.nat(2),
  other: fc.nat(2),
  pick: fc.nat(100),
});

test.each([1, 2, 3])(
  'old state plus events equals a fresh snapshot through random writes (seed %i)',
  async (seed) => {
    const club = await newClub();
    await club.bea.start('private', club.admin);
    let done = 0;

    for (const [at, { write, pick, ...cast }] of fc.sample(step, { seed, numRuns: 70 }).entries()) {
      const [who, other] = [club.people[cast.who], club.people[cast.other]];
      const { groups } = await who.api('GET /api/sync');
      const { id } = groups[pick % groups.length];
      const message = (await who.history(id)).at(-1 - (pick % 2)) ?? { id: 1 };
      try {
        await writes[write]({ who, other, id, message, pick });
        done++;
      } catch (error) {
        if (!(error instanceof ApiError) || error.status >= 500) throw error;
      }
      if (at % 10 === 0) await club.checkMirrors();
    }

    expect(done).toBeGreaterThan(25);
  },
);

test('reading takes as many queries for a busy workspace as for a quiet one', async () => {
  async function queriesFor(size) {
    const { node, tenant, bea, people, channelId } = await newClub({
      users: 2 + size,
      messages: size,
      mirrors: false,
    });
    for (const other of people.slice(2))
      await other.send(await bea.start('private', other), 'The match');
    // The messages have ordered a push job, whose queries would be counted too.
    const jobsDue = `select from pgboss.job
      where group_id = $1 and state < 'completed' and start_after < now() + '1 minute'`;
    const { pool } = node.platform.database.main;
    await expect.poll(async () => (await pool.query(jobsDue, [tenant.id])).rowCount).toBe(0);
    const [sent, called] = ['send', 'call'].map((method) => vi.spyOn(Pipeline.prototype, method));
    await bea.api('GET /api/sync');
    await bea.history(channelId);
    await bea.api('GET /api/search', { query: { q: 'match', limit: 200 } });
    await bea.api('GET /api/read-positions');
    const queries =
      sent.mock.calls.filter(([, , standing]) => standing?.tenantId === tenant.id).length +
      called.mock.calls.filter(([tenantId]) => tenantId === tenant.id).length;
    vi.restoreAllMocks();
    expect(queries).toBeGreaterThan(10);
    return queries;
  }

  expect(await queriesFor(20)).toBe(await queriesFor(2));
});

import { diagnose } from '@rookery/server';
import { afterEach, expect, test } from 'vitest';
import { useNodes, useServer, useStandby } from './support/databases.ts';
import { eventually } from './support/person.ts';

const primary = await useServer();
const standby = await useStandby(primary);
const { env, nodes, newTeam } = await useNodes({ ...primary.env, DB_REPLICAS: standby.url });

afterEach(async () => {
  await standby.postgres.thaw();
  await standby.postgres.start();
  await standby.ask('select pg_wal_replay_resume()');
});

async function offered(outcome) {
  const counters = await Promise.all(nodes.map((node) => node.platform.metrics.replicaReads.get()));
  return counters
    .flatMap(({ values }) => values)
    .filter(({ labels }) => labels.outcome === outcome)
    .reduce((total, { value }) => total + value, 0);
}

const texts = (messages) => messages.map(({ content }) => content);

/** What history and search show this person. */
async function seenBy(person, groupId) {
  const found = await person.api('GET /api/search', { query: { q: 'pitch' } });
  return [texts(await person.history(groupId)), texts(found.messages).reverse()];
}

/** A private conversation with one message, which the replica has been seen to serve. */
async function replicatedTeam() {
  const [alex, bea] = (await newTeam()).people;
  const groupId = await alex.startGroup([bea]);
  await alex.say(groupId, 'pitch one');
  await eventually(async () => {
    const before = await offered('served');
    expect(await seenBy(bea, groupId)).toEqual([['pitch one'], ['pitch one']]);
    return (await offered('served')) - before;
  }, 30_000).toBe(2);
  return { alex, bea, groupId };
}

test('a replica that is behind shows no old page, and lets nobody in on old rights', async () => {
  const { alex, bea, groupId } = await replicatedTeam();
  await standby.ask('select pg_wal_replay_pause()');
  await eventually(() => standby.ask('select pg_get_wal_replay_pause_state() as state')).toEqual([
    { state: 'paused' },
  ]);
  const [served, behind] = [await offered('served'), await offered('behind')];

  await alex.say(groupId, 'pitch two');
  const both = ['pitch one', 'pitch two'];
  expect(await seenBy(bea, groupId)).toEqual([both, both]);

  const params = { id: groupId, userId: bea.id };
  await alex.api('DELETE /api/groups/:id/members/:userId', { params });
  await expect(bea.history(groupId)).rejects.toMatchObject({ code: 'NOT_FOUND' });
  expect(await bea.api('GET /api/search', { query: { q: 'pitch' } })).toMatchObject({
    messages: [],
  });
  expect([await offered('served'), await offered('behind')]).toEqual([served, behind + 4]);
});

test.each(['holdDown', 'freeze'])('reads go on when the replica is lost (%s)', async (fault) => {
  const { bea, groupId } = await replicatedTeam();
  const served = await offered('served');
  await standby.postgres[fault]();
  expect(await seenBy(bea, groupId)).toEqual([['pitch one'], ['pitch one']]);
  expect(await offered('served')).toBe(served);
});

test('the doctor tells a standby from a primary', async () => {
  const findings = await diagnose({ ...env, DB_REPLICAS: `${standby.url},${primary.url}` });
  expect(findings.filter(({ service }) => service.startsWith('Replica'))).toMatchObject([
    { status: 'ok' },
    { status: 'failed', detail: 'This is a primary' },
  ]);
});

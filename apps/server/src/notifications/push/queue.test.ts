import fc from 'fast-check';
import { sql } from 'kysely';
import { expect, onTestFinished, test, vi } from 'vitest';
import { isPublicAddress } from '../../platform/outbound.ts';
import { newClub, ownNode, refused } from '../../testing/index.ts';
import { subscribePhone } from '../../testing/phones.ts';
import { startPushServices } from '../../testing/push-services.ts';
import { dispatch } from './dispatch.ts';
import { outcomeOf, takeDue } from './outbox.ts';
import { planMessages } from './plan.ts';

async function pushServices() {
  const services = await startPushServices();
  onTestFinished(() => services.close());
  return services;
}

const arrival = (list) => vi.waitUntil(() => list.length > 0, { timeout: 20_000, interval: 20 });

test("the queue pushes and retries by itself, while another tenant's service hangs", async () => {
  const services = await pushServices();
  const node = await ownNode({}, services.outbound);
  const [stuck, other] = [await newClub({ node, mirrors: false }), await newClub({ node })];
  const hanging = await subscribePhone(services, stuck.bea);
  const phone = await subscribePhone(services, other.bea);
  const release = Promise.withResolvers();
  hanging.answers.push({ status: 503, after: release.promise });

  await stuck.admin.send(stuck.channelId, 'Held up');
  await arrival(hanging.requests);
  await stuck.admin.send(stuck.channelId, 'Sending goes on');
  await other.admin.send(other.channelId, 'Not held up');
  await arrival(phone.pushes);
  expect(hanging.requests).toHaveLength(1);

  release.resolve();
  await arrival(hanging.pushes);
  expect(hanging.pushes).toMatchObject([{ body: 'Sending goes on', count: 2 }]);
});

test('nodes share keys made once, and one sends what another took and never finished', async () => {
  const services = await pushServices();
  const first = await ownNode({}, services.outbound);
  const second = await ownNode(first.env, { ...services.outbound });
  for (const { platform } of [first, second]) await platform.jobs.on().boss.offWork(dispatch.name);
  const { tenant, anonymous, admin, bea, channelId } = await newClub({
    node: first,
    mirrors: false,
  });
  const configs = await Promise.all(
    [bea, bea.at(second)].map(({ api }) => api('GET /api/push/config')),
  );
  expect(configs[1]).toEqual({ ...configs[0], hasFcm: false });
  await refused(anonymous('GET /api/push/firebase-config'), 'NOT_FOUND');
  await refused(bea.api('POST /api/push/subscribe', { body: { fcmToken: 'a' } }), 'INVALID_INPUT');

  const phone = await subscribePhone(services, bea);
  const { id } = await admin.send(channelId, 'Taken and left');
  const onFirst = (work) => first.platform.database.transact(tenant.id, work);
  await onFirst((tx) => planMessages(tx, id).then(() => takeDue(tx)));
  await dispatch.run(second.platform, tenant.id, {});
  expect(phone.requests).toEqual([]);
  await onFirst(({ db }) =>
    db.updateTable('pushOutbox').set({ dueAt: sql`due_at - interval '45 s'` }).execute(),
  );
  await dispatch.run(second.platform, tenant.id, {});
  expect(phone.pushes).toMatchObject([{ body: 'Taken and left' }]);
});

test('an endpoint at a private address sees no connection, even if it was public at first', async () => {
  const services = await pushServices();
  const outbound = { ...services.outbound };
  const { bea, chidi } = await newClub({ node: await ownNode({}, outbound), mirrors: false });
  await subscribePhone(services, bea);
  outbound.mayReach = isPublicAddress;

  await refused(subscribePhone(services, chidi), 'INVALID_INPUT', /public address/);
  expect(await bea.api('POST /api/push/test')).toMatchObject({ outcome: 'refused' });
  expect(services.connections).toBe(0);
});

test('retries wait ever longer, never less than asked, an hour at most, and end', () => {
  const chance = fc.double({ min: 0, max: 1, noNaN: true });
  const property = fc.property(fc.nat(9), chance, chance, fc.nat(3600), (failures, a, b, asked) => {
    const busy = { outcome: 'busy', retryAfterSeconds: asked };
    const [now, next] = [outcomeOf(busy, failures, a), outcomeOf(busy, failures + 1, b)];
    expect(now.restSeconds).toBeGreaterThanOrEqual(Math.max(asked, 2));
    expect(next.restSeconds).toBeGreaterThanOrEqual(now.restSeconds);
    expect(next.restSeconds).toBeLessThanOrEqual(3600);
  });
  fc.assert(property, { seed: 1 });
  expect(outcomeOf({ outcome: 'busy' }, 11).isDone).toBe(true);
});

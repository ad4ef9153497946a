import { sql } from 'kysely';
import { afterAll, beforeAll } from 'vitest';
import { startNode } from '../node.ts';
import { dispatch } from '../notifications/push/dispatch.ts';
import { parseConfig } from '../platform/config.ts';
import { type Club, newClub } from './club.ts';
import { freshEnv, type TestNode } from './nodes.ts';
import type { Person } from './person.ts';
import { firebaseEnv, type Phone, type PushServices, startPushServices } from './push-services.ts';

export async function subscribePhone(
  services: PushServices,
  { api }: Person,
  via: 'webPush' | 'fcm' = 'webPush',
): Promise<Phone> {
  const { vapidKey } = await api('GET /api/push/config');
  const phone = via === 'fcm' ? services.fcmPhone() : services.webPushPhone(vapidKey);
  await api('POST /api/push/subscribe', { body: phone.subscription });
  return phone;
}

interface PushClub extends Club {
  services: PushServices;
  phoneOf(person: Person, via?: 'webPush' | 'fcm'): Promise<Phone>;
  /** Runs one turn of the queue's job, as if this many seconds had passed. */
  turn(seconds?: number): Promise<void>;
}

/**
 * One node for a file's tests, whose push job runs only when a test gives it a turn. That makes
 * "nothing was sent" certain, and spares the waits.
 */
export function pushClubs(): (users?: number) => Promise<PushClub> {
  let services: PushServices;
  let node: TestNode;
  beforeAll(async () => {
    services = await startPushServices();
    const env = { ...(await freshEnv()), ...firebaseEnv };
    node = { ...(await startNode(parseConfig(env), services.outbound)), env };
    await node.platform.jobs.on().boss.offWork(dispatch.name);
  });
  afterAll(async () => {
    await node.stop();
    services.close();
  });

  return async (users) => {
    const club = await newClub({ node, users, mirrors: false });
    return {
      ...club,
      services,
      phoneOf: (person, via) => subscribePhone(services, person, via),
      async turn(seconds = 0) {
        const passed = sql`make_interval(secs => ${seconds})`;
        await node.platform.database.transact(club.tenant.id, async ({ db }) => {
          await db
            .updateTable('pushOutbox')
            .set({ dueAt: sql`due_at - ${passed}` })
            .execute();
          await db
            .updateTable('pushSubscriptions')
            .set({ showingUntil: sql`showing_until - ${passed}` })
            .execute();
        });
        await dispatch.run(node.platform, club.tenant.id, {});
      },
    };
  };
}

import { sql } from 'kysely';
import type { Platform, Tx } from '../../platform/index.ts';
import { fcmService } from './fcm.ts';
import { codeOf, type Push, type PushResponse } from './service.ts';
import { webPushService } from './web-push.ts';

export interface Attempt extends PushResponse {
  address: string;
}

/** A device has one address, so it gets each push by one way only. It never rejects. */
export async function sendPush(platform: Platform, push: Push): Promise<Attempt> {
  const { address, keys } = push.device;
  const response = await (keys ? webPushService : fcmService)(platform).then(
    (service) => service(push),
    (err): PushResponse => {
      platform.log.error({ err }, 'push could not be set up');
      return { outcome: 'busy', fault: codeOf(err) };
    },
  );
  const result = ['sent', 'gone'].includes(response.outcome) ? response.outcome : 'failed';
  platform.metrics.pushResults.inc({ transport: keys ? 'web' : 'fcm', result });
  return { address, ...response };
}

/** Ends the dead subscriptions. It goes by address, since a session may have a new one by now. */
export async function recordAttempts({ db, tenantId }: Tx, attempts: Attempt[]): Promise<void> {
  if (attempts.length === 0) return;
  await sql`
    merge into push_subscriptions s
    using (
      select distinct on (address) * from json_to_recordset(${JSON.stringify(attempts)})
        as a (address text, outcome text, fault text)
      order by address, outcome <> 'gone'
    ) a on s.tenant_id = ${tenantId} and s.address = a.address
    when matched and a.outcome = 'gone' then delete
    when matched then update set last_tried_at = now(), last_fault = a.fault
  `.execute(db);
}

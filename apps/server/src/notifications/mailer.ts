import { sql } from 'kysely';
import type { Platform } from '../platform/index.ts';
import {
  baseUrlOf,
  isPutOff,
  isQuotaExceeded,
  loadWorkspace,
  sendMail,
} from '../workspace/index.ts';
import { unsubscribeToken } from './unsubscribe.ts';
import { type NotificationText, shorten } from './wording.ts';

/** One job sends this many mails before the next tenant has a turn. */
export const MAILS_PER_TURN = 25;

/** Orders rows `u` of users anew for each turn, so that one who is put off blocks nobody. */
export const shuffled = sql`md5(u.id::text || now()::text)`;

/** This holds for a row `u` of users that is a person who has not turned this mail off. */
export const takesMail = sql<boolean>`u.status = 'active' and not u.is_bot and not exists (
  select from notification_settings ns
  where (ns.tenant_id, ns.user_id) = (u.tenant_id, u.id) and not by_mail)`;

interface NotificationMail {
  userId: number;
  email: string;
  subject: string;
  items: NotificationText[];
}

/** Returns a function that sends mail in the workspace's name, with a link to unsubscribe. */
export async function createMailer(
  platform: Platform,
  tenantId: number,
): Promise<(mail: NotificationMail) => Promise<void>> {
  const base = await baseUrlOf(platform, tenantId);
  const { name } = await platform.database.read(tenantId, loadWorkspace);

  return ({ userId, email, subject, items }) => {
    const token = unsubscribeToken(platform.config, tenantId, userId);
    const parts = items.map(({ title, body, url }) =>
      [title, body, base && base + url].filter(Boolean).join('\n'),
    );
    const unsubscribeHint = base
      ? `${base}/unsubscribe/${token}`
      : 'see Notifications in Settings.';
    const footer = `-- \n${name} sends this because none of your devices has notifications on.\nTo stop these mails: ${unsubscribeHint}`;
    const sending = sendMail(platform, tenantId, {
      fromName: name,
      to: email,
      subject: shorten(subject, 150),
      text: [...parts, footer].join('\n\n'),
      headers: base
        ? {
            'List-Unsubscribe': `<${base}/api/unsubscribe/${token}>`,
            'List-Unsubscribe-Post': 'List-Unsubscribe=One-Click',
          }
        : undefined,
    });
    const count = (result: string): void =>
      platform.metrics.pushResults.inc({ transport: 'mail', result });
    sending.then(
      () => count('sent'),
      (error) => {
        if (isQuotaExceeded(error)) return;
        count('failed');
        if (isPutOff(error))
          platform.log.warn({ tenantId, code: error.responseCode }, 'a mail was put off');
      },
    );
    return sending;
  };
}

/** Mails each in turn, going on past any that the server puts off, and says when to run again. */
export async function mailBatch<Due>(
  due: Due[],
  mail: (one: Due) => Promise<void>,
): Promise<'now' | 'later' | 'never'> {
  let putOff = 0;
  for (const one of due) {
    await mail(one).catch((error) => {
      if (!isPutOff(error)) throw error;
      putOff++;
    });
  }
  if (due.length === MAILS_PER_TURN && putOff < due.length) return 'now';
  return putOff > 0 ? 'later' : 'never';
}

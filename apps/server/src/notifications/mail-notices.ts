import { sql } from 'kysely';
import type { Job } from '../platform/index.ts';
import { createMailer, MAILS_PER_TURN, mailBatch, shuffled, takesMail } from './mailer.ts';
import { loadWording, noticeTextColumns } from './wording.ts';

const AGAIN_MS = 10 * 60_000;
/** The contact form mails its message by itself. What is put off for a day is given up. */
const isWanted = sql<boolean>`${takesMail} and kind <> 'contact'
  and read_at is null and (expires_at is null or expires_at > now())
  and notices.created_at > now() - interval '1 day'`;

/**
 * Each notice is marked as it is mailed, so a retry repeats at most the one mail that was under
 * way.
 */
export const mailNotices: Job = {
  name: 'notifications.mail',
  async run(platform, tenantId) {
    const { database, changes } = platform;
    const { notices, wording } = await changes.write(tenantId, async (tx) => {
      const notices = await tx.db
        .selectFrom('notices')
        .innerJoin('users as u', 'u.id', 'notices.userId')
        .select(['notices.id', 'userId', 'email', ...noticeTextColumns, isWanted.as('isWanted')])
        .where('delivery', '=', 'mail')
        .orderBy(shuffled)
        .orderBy('notices.id')
        .limit(MAILS_PER_TURN)
        .execute();
      return { notices, wording: await loadWording(tx, { notices }) };
    });
    if (notices.length === 0) return;

    const send = await createMailer(platform, tenantId);
    const again = await mailBatch(notices, async (notice) => {
      const text = wording.ofNotice(notice);
      if (notice.isWanted) await send({ ...notice, subject: text.title, items: [text] });
      await database.transact(tenantId, ({ db }) =>
        db
          .updateTable('notices')
          .set({ delivery: 'done' })
          .where('id', '=', notice.id)
          .where('userId', '=', notice.userId)
          .execute(),
      );
    });
    if (again === 'never') return;
    const startAfter = again === 'later' ? new Date(Date.now() + AGAIN_MS) : undefined;
    await changes.write(tenantId, async (tx) =>
      tx.enqueue(mailNotices, {}, { key: again, startAfter }),
    );
  },
};

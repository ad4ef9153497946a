import { ApiError } from '@rookery/protocol';
import { type Job, tenantSuspended, type WriteTx } from '../../platform/index.ts';
import { isSuspended } from '../../workspace/index.ts';
import { outgoing } from '../send/outgoing.ts';
import { sendWithoutSession } from '../send/send-checked.ts';

export function tellAuthor(tx: WriteTx, userId: number): void {
  tx.emit('scheduled:changed', { userIds: [userId] }, 0, {});
}

/** The row goes in the transaction that sends it, so it is sent once, and never after it was taken back. */
async function sendIfDue(tx: WriteTx, id: number, sendAt: number): Promise<void> {
  const row = await tx.db
    .selectFrom('scheduledMessages')
    .selectAll()
    .where('id', '=', id)
    .where('sendAt', '=', new Date(sendAt))
    .where('refusal', 'is', null)
    .executeTakeFirst();
  if (!row) return;
  const { userId, groupId, clientId, draft } = row;
  const message = outgoing({ userId, sessionId: 0 }, { ...draft, groupId, clientId });
  const result = (await isSuspended(tx))
    ? tenantSuspended()
    : await sendWithoutSession(tx, message);
  if (result instanceof ApiError) {
    await tx.db
      .updateTable('scheduledMessages')
      .set({ refusal: result.message })
      .where('id', '=', id)
      .execute();
  } else await tx.db.deleteFrom('scheduledMessages').where('id', '=', id).execute();
  tellAuthor(tx, userId);
}

/** A job whose message has since been given another time finds nothing to do. */
export const sendDue: Job<{ id: number; sendAt: number }> = {
  name: 'messages.send-due',
  run: ({ changes }, tenantId, { id, sendAt }) =>
    changes.write(tenantId, (tx) => sendIfDue(tx, id, sendAt)),
};

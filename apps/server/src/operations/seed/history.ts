import { logMessage, storeMessages } from '../../chat/index.ts';
import type { Platform } from '../../platform/index.ts';
import { madeUpMessage } from './made-up.ts';

const MESSAGES_PER_WRITE = 2000;

/** Fills a conversation with messages that everyone in it has already read. */
export async function seedHistory(
  { changes }: Platform,
  { tenantId, groupId, authorIds }: { tenantId: number; groupId: number; authorIds: number[] },
  count: number,
): Promise<void> {
  for (let start = 0; start < count; start += MESSAGES_PER_WRITE) {
    await changes.write(tenantId, async (tx) => {
      const messages = Array.from(
        { length: Math.min(MESSAGES_PER_WRITE, count - start) },
        (_, at) => {
          const userId = authorIds[(start + at) % authorIds.length] ?? 0;
          return logMessage(
            tx,
            { groupId, userId },
            { clientId: null, content: madeUpMessage(start + at) },
          );
        },
      );
      await storeMessages(tx, messages);
      if (start + messages.length < count) return;
      const lastReadId = messages.at(-1)?.id;
      await tx.db
        .updateTable('groupMembers')
        .set({ lastReadId })
        .where('groupId', '=', groupId)
        .execute();
    });
  }
}

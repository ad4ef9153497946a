import type { Job, WriteTx } from '../platform/index.ts';
import { hardenHash, QUICK_PREFIX } from './passwords.ts';

const PER_RUN = 25;

/** Brings quick hashes to full strength. One at a time, so that it takes one core at most. */
export const hardenPasswords: Job = {
  name: 'auth.harden',
  concurrency: 1,
  retries: 100,
  async run({ changes }, tenantId) {
    const rows = await changes.write(tenantId, ({ db }) =>
      db
        .selectFrom('users')
        .select(['id', 'passwordHash'])
        .where('passwordHash', '^@', QUICK_PREFIX)
        .$narrowType<{ passwordHash: string }>()
        .limit(PER_RUN)
        .execute(),
    );
    if (rows.length === 0) return;
    const hardened = new Map<string, string>();
    for (const { passwordHash } of rows) hardened.set(passwordHash, await hardenHash(passwordHash));
    await changes.write(tenantId, async (tx) => {
      hardenLater(tx);
      await Promise.all(
        rows.map(({ id, passwordHash }) =>
          tx.db
            .updateTable('users')
            .set({ passwordHash: hardened.get(passwordHash) })
            .where('id', '=', id)
            .where('passwordHash', '=', passwordHash)
            .execute(),
        ),
      );
    });
  },
};

export function hardenLater(tx: WriteTx): void {
  tx.enqueue(hardenPasswords, {}, { key: 'rest' });
}

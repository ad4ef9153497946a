import type { ReplyOf } from '@rookery/protocol';
import { updateUser } from '../people/index.ts';
import { deedOf, type Platform, refusal, type WriteTx } from '../platform/index.ts';
import { hashPassword, makePassword, setPassword } from '../sign-in/index.ts';
import { audit } from '../workspace/index.ts';

/** The way back in for a workspace that is locked out, so it also undoes a demotion or suspension. */
export async function restoreAdmin(
  tx: WriteTx,
  userId: number,
  password: { passwordHash: string; mustChangePassword: boolean },
): Promise<void> {
  await updateUser(tx, userId, { role: 'admin', status: 'active' });
  await setPassword(tx, userId, password);
  await audit(tx, null, deedOf('admin.reset', { person: { userId } }));
}

/** Without an address it takes the longest-standing active admin. */
export async function resetAdmin(
  { changes }: Platform,
  tenantId: number,
  email: string | undefined,
): Promise<ReplyOf<'POST /api/host/tenants/:slug/reset-admin'>> {
  const temporaryPassword = makePassword();
  const passwordHash = await hashPassword(temporaryPassword);
  return changes.write(tenantId, async (tx) => {
    const admin = await tx.db
      .selectFrom('users')
      .select(['id', 'email'])
      .where((where) => where.and(email ? { email } : { role: 'admin', status: 'active' }))
      .where('status', '!=', 'deleted')
      .where('isBot', '=', false)
      .orderBy('id')
      .limit(1)
      .executeTakeFirstOrThrow(() => refusal('person.notFound'));
    await restoreAdmin(tx, admin.id, { passwordHash, mustChangePassword: true });
    return { email: admin.email, temporaryPassword };
  });
}

import { type Account, outranks } from '@rookery/protocol';
import { hasOwnPassword } from '../../people/index.ts';
import { type Actor, refusal, type Tx } from '../../platform/index.ts';
import { loadAccount } from './load.ts';

/** Whoever can change an account can take it over, so it must have no rights that they lack. */
export async function accountRunBy(tx: Tx, actor: Actor, userId: number): Promise<Account> {
  const account = await loadAccount(tx, userId);
  if (outranks(account, actor)) throw refusal('account.outranksYou', { name: account.name });
  return account;
}

/**
 * Refuses the actor's own account too, where they would lock themselves out or skip giving their
 * password.
 */
export function otherAccountRunBy(tx: Tx, actor: Actor, userId: number): Promise<Account> {
  if (userId === actor.userId) throw refusal('account.isYourOwn');
  return accountRunBy(tx, actor, userId);
}

export function requireMaySetRoles(actor: Actor): void {
  if (actor.role !== 'admin') throw refusal('account.adminsSetRoles');
}

/**
 * Call before an account stops being an active admin's. One who has yet to choose a password does
 * not count, since their link or temporary password ends with the rights of whoever gave it.
 */
export async function requireAnotherAdmin({ db }: Tx, { id, role }: Account): Promise<void> {
  if (role !== 'admin') return;
  await db
    .selectFrom('users')
    .select('id')
    .where('role', '=', 'admin')
    .where('status', '=', 'active')
    .where('isBot', '=', false)
    .where(hasOwnPassword)
    .where('id', '!=', id)
    .limit(1)
    .executeTakeFirstOrThrow(() => refusal('account.lastAdmin'));
}

import { limits, manages } from '@rookery/protocol';
import { issuerMayOpen } from '../people/index.ts';
import { anyOf, type Config, refusal, type Tx, type WriteTx } from '../platform/index.ts';
import { endSessions } from './sessions.ts';

/** The `passwordIssuerId` of a password that an import gave to many people. */
export const SHARED_PASSWORD = 0;

async function passwordHolds(tx: Tx, config: Config, userId: number): Promise<boolean> {
  const { passwordIssuerId, importerId, createdAt, ...user } = await tx.db
    .selectFrom('users')
    .select(['passwordIssuerId', 'importerId', 'createdAt', 'role', 'inManagingGroup'])
    .where('id', '=', userId)
    .executeTakeFirstOrThrow();
  if (passwordIssuerId === null) return true;
  if (passwordIssuerId !== SHARED_PASSWORD) return issuerMayOpen(tx, passwordIssuerId, userId);
  if (manages(user)) return false;
  if (importerId !== null) return issuerMayOpen(tx, importerId, userId);
  // An older release gave out `USER_PASS` itself. In host mode other tenants know it, so it lasts
  // only as long as an invitation would.
  const hoursOld = (Date.now() - createdAt.getTime()) / 3_600_000;
  return config.APP_TYPE === 'selfhost' || hoursOld < limits.invitationHours;
}

/** Refuses a temporary password that is right, but that someone knows who should not get in. */
export async function requirePasswordHolds(tx: Tx, config: Config, userId: number): Promise<void> {
  if (await passwordHolds(tx, config, userId)) return;
  throw refusal('password.temporaryEnded');
}

/** Also ends the sessions that were opened with them. */
export async function endTemporaryPasswords(tx: WriteTx, issuerIds: number[]): Promise<void> {
  const ended = await tx.db
    .updateTable('users')
    .set({ passwordHash: null, passwordIssuerId: null, mustChangePassword: false })
    .where(({ eb }) =>
      eb('passwordIssuerId', '=', anyOf(issuerIds)).or(
        eb('passwordIssuerId', '=', SHARED_PASSWORD).and('importerId', '=', anyOf(issuerIds)),
      ),
    )
    .returning('id')
    .execute();
  const signedIn = await tx.db
    .selectFrom('sessions')
    .select('userId')
    .distinct()
    .where('userId', '=', anyOf(ended.map(({ id }) => id)))
    .execute();
  for (const { userId } of signedIn) await endSessions(tx, userId);
}

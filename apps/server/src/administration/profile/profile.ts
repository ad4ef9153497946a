import { limits, type Profile } from '@rookery/protocol';
import { claimUploads, discardUploads, storeUpload } from '../../files/index.ts';
import { requireMaySetOwnBirthDate, updateUser } from '../../people/index.ts';
import {
  type ReceivedFile,
  refusal,
  type SignedIn,
  type Tx,
  type WriteTx,
} from '../../platform/index.ts';

/** A request can be overtaken by its sender's deletion, and must then write nothing back. */
async function ownRow({ db }: Tx, userId: number): Promise<Profile & { avatarId: number | null }> {
  const row = await db
    .selectFrom('users')
    .select(['firstName', 'lastName', 'displayName', 'aboutMe', 'phone', 'birthDate'])
    .select(['hidesAdminTag', 'acceptsDirect', 'phoneVisibility', 'avatarId'])
    .where('id', '=', userId)
    .where('status', '=', 'active')
    .executeTakeFirstOrThrow(() => refusal('person.notFound'));
  return { ...row, displayName: row.displayName ?? '' };
}

export async function loadProfile(tx: Tx, userId: number): Promise<Profile> {
  const { avatarId: _, ...profile } = await ownRow(tx, userId);
  return profile;
}

export async function updateProfile(
  tx: WriteTx,
  userId: number,
  changes: Partial<Profile>,
): Promise<Profile> {
  await requireMaySetOwnBirthDate(tx, userId, changes.birthDate);
  const profile = { ...(await loadProfile(tx, userId)), ...changes };
  await updateUser(tx, userId, { ...profile, displayName: profile.displayName || null });
  return profile;
}

export async function replacePhoto(tx: WriteTx, userId: number, id: number | null): Promise<void> {
  const { avatarId } = await ownRow(tx, userId);
  if (avatarId) await discardUploads(tx, 'id', [avatarId]);
  if (id) await claimUploads(tx, [id], { use: 'avatar' });
  await updateUser(tx, userId, { avatarId: id });
}

export async function setPhoto(call: SignedIn, { bytes }: ReceivedFile): Promise<void> {
  const { userId } = call.actor;
  const options = { pictureWithin: limits.avatarPixels };
  const { id } = await storeUpload(call, userId, { name: 'photo', bytes }, options);
  await call.write((tx) => replacePhoto(tx, userId, id));
}

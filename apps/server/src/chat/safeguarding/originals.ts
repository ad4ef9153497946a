import { limits, type Message } from '@rookery/protocol';
import { discardUploads } from '../../files/index.ts';
import { anyOf, phraseOf, type Tx, type WriteTx } from '../../platform/index.ts';
import { loadMessages } from '../messages/load.ts';
import { type Author, postLine } from '../messages/post.ts';
import { holdCopiedFiles, keepCopies } from './copies.ts';
import type { Finding } from './rules.ts';

// A direct or private conversation keeps originals from when it is first seen to hold a minor. It
// goes on doing so after they leave, or removing the child would be a way to clear the record.

const CHUNK = 500;

export async function keepsOriginals({ db }: Tx, groupId: number): Promise<boolean> {
  const conversation = await db
    .selectFrom(['groups', 'workspaces'])
    .select('id')
    .where('id', '=', groupId)
    .where('keepsOriginals', '=', true)
    .where('safeguarding', '=', true)
    .executeTakeFirst();
  return conversation !== undefined;
}

/** Tells the members, in a line of their conversation, if this finding is the first of a minor. */
export async function startKeepingOriginals(
  tx: WriteTx,
  author: Author,
  finding: Finding,
): Promise<void> {
  if (finding.keepsOriginals || finding.minors.length === 0) return;
  const { groupId } = author;
  await tx.db
    .updateTable('groups')
    .set({ keepsOriginals: true })
    .where('id', '=', groupId)
    .execute();
  await postLine(tx, author, phraseOf('safeguarding.originalsKept', { days: limits.copyDays }));
}

/** Call after people have joined a conversation, and before anyone leaves it or deletes from it. */
export async function noteMinors(tx: WriteTx, author: Author): Promise<void> {
  const conversations = [{ groupId: author.groupId }];
  const [finding] = await tx.call('safeguarding_findings', { conversations, isLocked: true });
  if (finding) await startKeepingOriginals(tx, author, finding);
}

/** Call before a message is edited or deleted. */
export async function keepOriginal(
  tx: WriteTx,
  message: Message,
  cause: 'edited' | 'deleted',
): Promise<void> {
  if (await keepsOriginals(tx, message.groupId)) {
    await keepCopies(tx, message.groupId, [message], cause);
  }
  if (cause === 'deleted' && message.attachments) {
    await holdCopiedFiles(tx, message.groupId, [message.id]);
  }
}

/**
 * Turns some messages of a deleted conversation into originals, and says whether there may be more.
 * Call it until there are none, and only then purge the rest.
 */
export async function moveToOriginals(tx: WriteTx, groupId: number): Promise<boolean> {
  if (!(await keepsOriginals(tx, groupId))) {
    await holdCopiedFiles(tx, groupId);
    return false;
  }
  const rows = await tx.db
    .selectFrom('messages')
    .select('id')
    .where('groupId', '=', groupId)
    .where('system', '=', false)
    .where('content', 'is not', null)
    .orderBy('id')
    .limit(CHUNK)
    .execute();
  const ids = rows.map(({ id }) => id);
  await keepCopies(tx, groupId, await loadMessages(tx, ids), 'deleted');
  await holdCopiedFiles(tx, groupId, ids);
  await discardUploads(tx, 'messageId', ids);
  await tx.db.deleteFrom('messages').where('id', '=', anyOf(ids)).execute();
  return ids.length === CHUNK;
}

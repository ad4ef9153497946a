import { sql } from 'kysely';
import { discardUploads } from '../../files/index.ts';
import { type Job, json, type WriteTx } from '../../platform/index.ts';
import { recountThreads } from '../threads/recount.ts';
import { tombstone } from './delete.ts';
import { withVotes } from './polls.ts';
import { withoutReaction } from './reactions.ts';
import { revise } from './revise.ts';

const CHUNK = 500;

/** Turns some of a person's messages into tombstones, and says whether there may be more. */
async function eraseWritten(tx: WriteTx, userId: number): Promise<boolean> {
  const some = tx.db
    .selectFrom('messages')
    .select('id')
    .where('userId', '=', userId)
    .where('system', '=', false)
    .where('content', 'is not', null)
    .limit(CHUNK);
  const erased = await tx.db
    .updateTable('messages')
    .set(tombstone)
    .where('id', 'in', some)
    .returning(['id', 'groupId', 'threadId'])
    .execute();
  for (const { id, groupId } of erased)
    tx.emit('message:deleted', { room: groupId, about: id }, id);
  const ids = erased.map(({ id }) => id);
  await discardUploads(tx, 'messageId', ids);
  await recountThreads(tx, erased);
  return erased.length === CHUNK;
}

/** Takes back some of a person's reactions and votes, and says whether there may be more. */
async function eraseReactions(tx: WriteTx, userId: number): Promise<boolean> {
  const reacted = json([{ userIds: [userId] }]);
  const voted = json({ options: [{ voterIds: [userId] }] });
  const answered = await tx.db
    .selectFrom('messages')
    .select(['id', 'reactions', 'poll'])
    .where(sql<boolean>`(reactions is not null or poll is not null)`)
    .where(sql<boolean>`(reactions @> ${reacted} or poll @> ${voted})`)
    .limit(CHUNK)
    .execute();
  await Promise.all(
    answered.map(({ id, reactions, poll }) =>
      revise(tx, id, {
        reactions: json(withoutReaction(reactions ?? [], userId)),
        poll: json(poll && withVotes(poll, userId, [])),
      }),
    ),
  );
  return answered.length === CHUNK;
}

async function eraseSome(tx: WriteTx, userId: number): Promise<boolean> {
  return (await eraseWritten(tx, userId)) || eraseReactions(tx, userId);
}

export const eraseRest: Job<{ userId: number }> = {
  name: 'messages.erase',
  async run({ changes }, tenantId, { userId }) {
    while (await changes.write(tenantId, (tx) => eraseSome(tx, userId)));
  },
};

/** Erases the first chunk of what a person wrote, and queues a job if there may be more. */
export async function eraseAuthor(tx: WriteTx, userId: number): Promise<void> {
  if (await eraseSome(tx, userId)) tx.enqueue(eraseRest, { userId });
}

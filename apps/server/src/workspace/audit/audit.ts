import { type Deed, json, type WriteTx, word } from '../../platform/index.ts';

/**
 * Records what an admin or manager did, or with a null `actorId` the operator. Name people in the
 * deed only by id, so that an entry holds nothing to erase when they go.
 */
export async function audit(
  tx: WriteTx,
  actorId: number | null,
  { action, ...phrase }: Deed,
): Promise<void> {
  await tx.db
    .insertInto('auditEntries')
    .values({ id: tx.nextId(), actorId, action, deed: word(phrase), phrase: json(phrase) })
    .execute();
}

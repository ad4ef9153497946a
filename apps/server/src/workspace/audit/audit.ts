import { type Deed, json, literal, type WriteTx, word } from '../../platform/index.ts';

/** A stable name for programs, as `subject.verb`: `user.suspended`. A feature coins its own. */
type Action = `${string}.${string}`;

/**
 * Records what an admin or manager did, or with a null `actorId` the operator. `deed` finishes a
 * sentence that begins with who did it: `suspended ${mention(userId)}`. Name people only with
 * `mention`, never by name or address, so that an entry holds nothing to erase when they go. Pass
 * any other typed text through `quoted` or `literal`.
 */
export async function audit(
  tx: WriteTx,
  actorId: number | null,
  given: Deed | Action,
  text = '',
): Promise<void> {
  const { action, ...phrase } =
    typeof given === 'string' ? { action: given, kind: '', values: {} } : given;
  const deed = text || word(phrase);
  await tx.db
    .insertInto('auditEntries')
    .values({ id: tx.nextId(), actorId, action, deed, phrase: json(text ? null : phrase) })
    .execute();
}

export function quoted(text: string): string {
  return `“${literal(text)}”`;
}

import { sql } from 'kysely';
import {
  everyone,
  type InTenant,
  type Job,
  overloaded,
  type Tx,
  type WriteTx,
} from '../../platform/index.ts';
import { loadWorkspace } from '../../workspace/index.ts';

// A channel has a row for each person, which takes too long to write under the tenant's lock. So it
// is drafted under the lock, filled without it, and opened under it again. A draft has the state
// `deleted`, because that is the one which every release shows to nobody and leaves alone.

interface NewChannel {
  name: string;
  description?: string;
  readOnly?: boolean;
  isDefault?: boolean;
}

interface Draft {
  id: number;
  /** Lower than the id of any message that the channel will have. */
  seq: number;
}

const MEMBERS_PER_STATEMENT = 2_000;
const ABANDONED_AFTER_MS = 3_600_000;

/** Removes a draft that was never opened, as when its node died. */
export const discardDraft: Job<{ groupId: number }> = {
  name: 'groups.discard-draft',
  async run({ database }, tenantId, { groupId }) {
    await database.transact(tenantId, ({ db }) =>
      db.deleteFrom('groups').where('id', '=', groupId).where('openedSeq', 'is', null).execute(),
    );
  },
};

async function insertDraft(tx: WriteTx, channel: NewChannel): Promise<Draft> {
  const id = tx.nextId();
  await tx.db
    .insertInto('groups')
    .values({ ...channel, id, type: 'public', state: 'deleted' })
    .execute();
  return { id, seq: tx.nextSeq };
}

/** Adds the people whose id follows `afterId`, or the first `limit` of them. Returns the last id. */
async function addPeople(
  { db, tenantId }: Tx,
  draft: Draft,
  afterId: number,
  limit: number | null,
): Promise<number | null> {
  const { rows } = await sql<{ lastId: number | null }>`
    with added as (
      insert into group_members (tenant_id, group_id, user_id, joined_seq, visible_from, last_read_id)
      select tenant_id, ${draft.id}, id, ${draft.seq}, 0, ${draft.seq} from users
      where tenant_id = ${tenantId} and id > ${afterId} and status <> 'deleted'
      order by id limit ${limit}
      returning user_id
    )
    select max(user_id) as last_id from added
  `.execute(db);
  return rows[0]?.lastId ?? null;
}

/** Catches up with the people who have come or gone since `filledToId`, and tells everyone. */
async function open(tx: WriteTx, draft: Draft, filledToId: number): Promise<void> {
  const { groupTypes } = await loadWorkspace(tx);
  const state = groupTypes.includes('public') ? 'shown' : 'hidden';
  const { numUpdatedRows } = await tx.db
    .updateTable('groups')
    // The seq that `group:joined` gets below, which is where a client starts counting unread.
    .set({ state, openedSeq: tx.nextSeq + 1 })
    .where('id', '=', draft.id)
    .executeTakeFirstOrThrow();
  // Filling took so long that the draft has been discarded.
  if (numUpdatedRows === 0n) throw overloaded();

  // Ids are given out under the lock, so everyone who came since has a higher one.
  await addPeople(tx, draft, filledToId, null);
  const erased = tx.db.selectFrom('users').select('id').where('status', '=', 'deleted');
  await tx.db
    .deleteFrom('groupMembers')
    .where('groupId', '=', draft.id)
    .where('userId', '=', sql<number>`any(array(${erased}))`)
    .execute();
  if (state === 'hidden') return;
  tx.control('join', { ...everyone, about: 0 }, draft.id);
  tx.emit('group:joined', { room: draft.id }, draft.id);
}

/** Makes a channel within one write, which suits only a tenant that has few people yet. */
export async function insertChannel(tx: WriteTx, channel: NewChannel): Promise<number> {
  const draft = await insertDraft(tx, channel);
  await open(tx, draft, 0);
  return draft.id;
}

/** Makes a channel in two brief writes. `finish` runs in the second, once the channel is open. */
export async function createChannel<T>(
  { platform: { database }, tenant, write }: InTenant,
  channel: NewChannel,
  finish: (tx: WriteTx, groupId: number) => Promise<T>,
): Promise<T> {
  const draft = await write(async (tx) => {
    const inserted = await insertDraft(tx, channel);
    const startAfter = new Date(Date.now() + ABANDONED_AFTER_MS);
    tx.enqueue(discardDraft, { groupId: inserted.id }, { startAfter });
    return inserted;
  });

  async function fillAfter(userId: number): Promise<number> {
    const lastId = await database.transact(tenant.id, (tx) =>
      addPeople(tx, draft, userId, MEMBERS_PER_STATEMENT),
    );
    return lastId === null ? userId : fillAfter(lastId);
  }
  const filledToId = await fillAfter(0);

  return write(async (tx) => {
    await open(tx, draft, filledToId);
    return finish(tx, draft.id);
  });
}

import { guardianIdsOf, loadUsers } from '../../people/index.ts';
import { type Feature, refusal, type WriteTx } from '../../platform/index.ts';
import { blockersFunction } from './blocks.ts';

/** Nothing is logged or audited, so that the blocked person cannot learn of it. */
async function block(tx: WriteTx, blockerId: number, blockedId: number): Promise<void> {
  if (blockerId === blockedId) throw refusal('block.yourself');
  const [[person], guardianIds] = await Promise.all([
    loadUsers(tx, [blockedId]),
    guardianIdsOf(tx, [blockerId]),
  ]);
  if (!person || person.status === 'deleted') throw refusal('person.notFound');
  if (guardianIds.includes(blockedId)) throw refusal('block.guardian');
  await tx.db
    .insertInto('blocks')
    .values({ blockerId, blockedId })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

export const blocks: Feature = {
  routes: {
    async 'GET /api/blocks'({ actor, read }) {
      const rows = await read(({ db }) =>
        db
          .selectFrom('blocks')
          .select('blockedId')
          .where('blockerId', '=', actor.userId)
          .orderBy('blockedId')
          .execute(),
      );
      return { userIds: rows.map(({ blockedId }) => blockedId) };
    },

    async 'PUT /api/blocks/:userId'({ actor, params, write }) {
      await write((tx) => block(tx, actor.userId, params.userId));
      return {};
    },

    async 'DELETE /api/blocks/:userId'({ actor, params, write }) {
      await write(({ db }) =>
        db
          .deleteFrom('blocks')
          .where('blockerId', '=', actor.userId)
          .where('blockedId', '=', params.userId)
          .execute(),
      );
      return {};
    },
  },
  on: {
    async userErased({ db }, { userId }) {
      await db
        .deleteFrom('blocks')
        .where((eb) => eb('blockerId', '=', userId).or('blockedId', '=', userId))
        .execute();
    },
  },
  functions: [blockersFunction],
};

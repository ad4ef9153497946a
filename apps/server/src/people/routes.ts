import { notFound } from '@rookery/protocol';
import { membershipOf } from '../chat/index.ts';
import type { Routes } from '../platform/index.ts';
import { loadUsers, toUser } from './load.ts';
import { searchPeople } from './search.ts';

export const userRoutes: Routes = {
  'GET /api/directory': ({ query, read }) =>
    read(async (tx) => ({ users: await loadUsers(tx, query.ids) })),

  'GET /api/directory/search': ({ actor, query, read }) =>
    read(async (tx) => {
      for (const groupId of [query.groupId, query.outsideGroupId]) {
        if (groupId) await membershipOf(tx, actor.userId, groupId);
      }
      return searchPeople(tx, actor.userId, query);
    }),

  async 'GET /api/users/:id'({ params, read }) {
    const row = await read(({ db }) =>
      db.selectFrom('users').selectAll().where('id', '=', params.id).executeTakeFirst(),
    );
    if (!row) throw notFound('person');
    const { aboutMe, phone, lastSeenAt } = row;
    return { user: toUser(row), aboutMe, phone, lastSeenAt: lastSeenAt?.toISOString() ?? null };
  },
};

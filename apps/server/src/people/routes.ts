import { type Routes, refusal } from '../platform/index.ts';
import { loadUsers, toUser } from './load.ts';

export const userRoutes: Routes = {
  'GET /api/directory': ({ query, read }) =>
    read(async (tx) => ({ users: await loadUsers(tx, query.ids) })),

  async 'GET /api/users/:id'({ params, read }) {
    const row = await read(({ db }) =>
      db.selectFrom('users').selectAll().where('id', '=', params.id).executeTakeFirst(),
    );
    if (!row) throw refusal('person.notFound');
    const { aboutMe, phone, lastSeenAt } = row;
    return { user: toUser(row), aboutMe, phone, lastSeenAt: lastSeenAt?.toISOString() ?? null };
  },
};

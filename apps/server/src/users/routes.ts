import { notFound } from '@rookery/protocol';
import { hashPassword, makePassword } from '../auth/passwords.ts';
import { forbidden } from '../platform/failures.ts';
import type { Routes } from '../platform/http/route.ts';
import { createUsers } from './create.ts';
import { toUser } from './load.ts';

export const userRoutes: Routes = {
  async 'POST /api/users'({ actor, body: { password = makePassword(), ...person }, write }) {
    if (person.role !== 'member' && actor.role !== 'admin')
      throw forbidden('Only admins set roles.');
    const passwordHash = await hashPassword(password);
    const row = await write(async (tx) => {
      const id = tx.nextId();
      await createUsers(tx, [{ ...person, id, passwordHash, mustChangePassword: true }]);
      return tx.db.selectFrom('users').selectAll().where('id', '=', id).executeTakeFirstOrThrow();
    });
    return { user: toUser(row), temporaryPassword: password };
  },

  async 'GET /api/users/:id'({ params, read }) {
    const row = await read(({ db }) =>
      db.selectFrom('users').selectAll().where('id', '=', params.id).executeTakeFirst(),
    );
    if (!row) throw notFound('person');
    const { aboutMe, phone, lastSeenAt } = row;
    return { user: toUser(row), aboutMe, phone, lastSeenAt: lastSeenAt?.toISOString() ?? null };
  },
};

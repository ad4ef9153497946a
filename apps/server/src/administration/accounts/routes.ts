import type { Account } from '@rookery/protocol';
import type { Actor, Routes, SignedIn, WriteTx } from '../../platform/index.ts';
import { hashPassword, makePassword } from '../../sign-in/index.ts';
import { accountRunBy, otherAccountRunBy } from './access.ts';
import { addPerson, editPerson } from './edit.ts';
import { approveEmail, emailOpensAccount } from './email.ts';
import { exportPeople } from './export.ts';
import { deleteUser, resetPassword, restoreUser, suspendUser } from './lifecycle.ts';
import { loadAccount, loadAccountPage } from './load.ts';

function actOnOther(
  { actor, params, write }: SignedIn & { params: { id: number } },
  act: (tx: WriteTx, actor: Actor, account: Account) => Promise<void>,
): Promise<{ user: Account }> {
  return write(async (tx) => {
    await act(tx, actor, await otherAccountRunBy(tx, actor, params.id));
    return { user: await loadAccount(tx, params.id) };
  });
}

export const peopleRoutes: Routes = {
  'GET /api/users': ({ query, read }) => read((tx) => loadAccountPage(tx, query)),

  async 'GET /api/users/export'(call) {
    const csv = await exportPeople(call, call.query);
    return call.reply
      .type('text/csv; charset=utf-8')
      .header('content-disposition', 'attachment; filename="people.csv"')
      .send(csv);
  },

  async 'POST /api/users'(call) {
    const { password = makePassword(), ...person } = call.body;
    const passwordHash = await hashPassword(password);
    const user = await call.write(async (tx) =>
      loadAccount(tx, await addPerson(tx, call, person, passwordHash)),
    );
    return { user, temporaryPassword: password };
  },

  'GET /api/users/:id/account': ({ params, read }) =>
    read(async (tx) => ({
      user: await loadAccount(tx, params.id),
      emailOpensAccount: await emailOpensAccount(tx, params.id),
    })),

  'POST /api/users/:id/approve-email': ({ actor, params, body, write }) =>
    write(async (tx) => {
      await approveEmail(tx, actor, await accountRunBy(tx, actor, params.id), body.email);
      return {};
    }),

  'PATCH /api/users/:id': ({ actor, params, body, write }) =>
    write(async (tx) => {
      await editPerson(tx, actor, await accountRunBy(tx, actor, params.id), body);
      return { user: await loadAccount(tx, params.id) };
    }),

  async 'POST /api/users/:id/reset-password'(call) {
    const temporaryPassword = makePassword();
    const passwordHash = await hashPassword(temporaryPassword);
    const { user } = await actOnOther(call, (...given) => resetPassword(...given, passwordHash));
    return { user, temporaryPassword };
  },

  'POST /api/users/:id/suspend': (call) => actOnOther(call, suspendUser),

  'POST /api/users/:id/restore': (call) => actOnOther(call, restoreUser),

  'DELETE /api/users/:id': ({ actor, params, write }) =>
    write(async (tx) => {
      await deleteUser(tx, actor, await accountRunBy(tx, actor, params.id));
      return {};
    }),
};

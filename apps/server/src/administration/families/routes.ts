import { rates } from '@rookery/protocol';
import { loadGuardianships, minorsAmong } from '../../people/index.ts';
import type { Routes, SignedIn } from '../../platform/index.ts';
import { teamRunBy } from '../../teams/index.ts';
import { baseUrlFor } from '../invitations/base-url.ts';
import { childOfGuardian, childSeenBy } from './access.ts';
import { addChild, editChild } from './children.ts';
import { setErasureRequest } from './erasure.ts';
import { exportChild } from './export.ts';
import { inviteGuardian, setGuardians } from './guardians.ts';
import { loadChild, loadChildren } from './load.ts';
import { giveSignIn } from './sign-in.ts';

/** Each invitation can send mail to any address, and guardians are not staff. */
async function spendInvitation({ platform, tenant, actor }: SignedIn): Promise<void> {
  if (actor.manages) return;
  await platform.rateLimits.spend(rates.invitationsPerGuardian, `${tenant.id}:${actor.userId}`);
}

function askForErasure(
  { actor, params, write }: SignedIn & { params: { id: number } },
  isAsked: boolean,
): Promise<Record<string, never>> {
  return write(async (tx) => {
    const { id } = await childOfGuardian(tx, actor, params.id);
    await setErasureRequest(tx, actor.userId, id, isAsked);
    return {};
  });
}

export const familyRoutes: Routes = {
  'GET /api/children': ({ actor, query, read }) =>
    read(async (tx) => ({
      children: await loadChildren(tx, actor.manages ? query.guardianId : actor.userId),
    })),

  'POST /api/children': (call) =>
    call.write(async (tx) => ({ child: await loadChild(tx, await addChild(tx, call, call.body)) })),

  'GET /api/children/:id': ({ actor, params, read }) =>
    read(async (tx) => ({ child: await childSeenBy(tx, actor, params.id) })),

  'PATCH /api/children/:id': ({ actor, params, body, write }) =>
    write(async (tx) => {
      await editChild(tx, actor, await childOfGuardian(tx, actor, params.id), body);
      return { child: await loadChild(tx, params.id) };
    }),

  'PUT /api/users/:id/guardians': ({ actor, params, body, write }) =>
    write(async (tx) => {
      await setGuardians(tx, actor, params.id, body.guardianIds);
      return {};
    }),

  async 'POST /api/children/:id/guardians'(call) {
    await spendInvitation(call);
    const baseUrl = await baseUrlFor(call);
    return call.write(async (tx) =>
      inviteGuardian(
        tx,
        call,
        baseUrl,
        await childSeenBy(tx, call.actor, call.params.id),
        call.body,
      ),
    );
  },

  async 'POST /api/children/:id/sign-in'(call) {
    await spendInvitation(call);
    const baseUrl = await baseUrlFor(call);
    return call.write(async (tx) => {
      const child = await childOfGuardian(tx, call.actor, call.params.id);
      return { link: await giveSignIn(tx, call, baseUrl, child, call.body.email) };
    });
  },

  async 'GET /api/children/:id/export'(call) {
    const file = await exportChild(call, call.params.id);
    return call.reply
      .type('application/json; charset=utf-8')
      .header('content-disposition', `attachment; filename="child-${call.params.id}.json"`)
      .send(file);
  },

  'PUT /api/children/:id/erasure-request': (call) => askForErasure(call, true),

  'DELETE /api/children/:id/erasure-request': (call) => askForErasure(call, false),

  'GET /api/user-groups/:id/guardians': ({ actor, params, read }) =>
    read(async (tx) => {
      const { memberIds } = await teamRunBy(tx, actor, params.id);
      const [minorIds, links] = await Promise.all([
        minorsAmong(tx, memberIds),
        loadGuardianships(tx, 'childId', memberIds),
      ]);
      const linksOf = Map.groupBy(links, ({ childId }) => childId);
      const minors = [...minorIds].map((id) => ({
        id,
        guardianIds: (linksOf.get(id) ?? []).map(({ guardianId }) => guardianId),
      }));
      return { minors };
    }),
};

import type { Routes } from '../platform/http/route.ts';
import { setDirectLimits } from './direct-limits.ts';
import { createUserGroupAs, deleteUserGroup, renameUserGroup } from './edit.ts';
import { loadMultiGroup, loadMultiGroups, loadUserGroup, loadUserGroups } from './load.ts';
import { setManaging } from './managing.ts';
import { createMultiGroup, deleteMultiGroup, updateMultiGroup } from './multi-groups.ts';
import { changeRoster, replaceRoster } from './roster.ts';

export const userGroupRoutes: Routes = {
  'GET /api/user-groups': ({ read }) =>
    read(async (tx) => {
      const [userGroups, multiGroups] = await Promise.all([
        loadUserGroups(tx),
        loadMultiGroups(tx),
      ]);
      return { userGroups, multiGroups };
    }),

  'POST /api/user-groups': ({ actor, body, write }) =>
    write(async (tx) => {
      const roster = await createUserGroupAs(tx, actor, body.name);
      await changeRoster(tx, actor, roster, { addIds: body.memberIds });
      return { userGroup: await loadUserGroup(tx, roster.id) };
    }),

  'PATCH /api/user-groups/:id': ({ actor, params, body: { name, barredIds, ...change }, write }) =>
    write(async (tx) => {
      const before = await loadUserGroup(tx, params.id);
      if (name && name !== before.name) await renameUserGroup(tx, actor, before, name);
      if (barredIds) await setDirectLimits(tx, actor, before, barredIds);
      await changeRoster(tx, actor, before, change);
      return { userGroup: await loadUserGroup(tx, params.id) };
    }),

  'PUT /api/user-groups/:id/members': ({ actor, params, body, write }) =>
    write(async (tx) => {
      await replaceRoster(tx, actor, await loadUserGroup(tx, params.id), body.userIds);
      return { userGroup: await loadUserGroup(tx, params.id) };
    }),

  'DELETE /api/user-groups/:id': ({ actor, params, write }) =>
    write(async (tx) => {
      await deleteUserGroup(tx, actor, await loadUserGroup(tx, params.id));
      return {};
    }),

  'PUT /api/managing-user-groups': ({ actor, body, write }) =>
    write(async (tx) => {
      await setManaging(tx, actor, body.userGroupIds);
      return {};
    }),

  'POST /api/multi-groups': ({ actor, body, write }) =>
    write(async (tx) => ({
      multiGroup: await loadMultiGroup(tx, await createMultiGroup(tx, actor, body)),
    })),

  'PATCH /api/multi-groups/:id': ({ actor, params, body, write }) =>
    write(async (tx) => {
      await updateMultiGroup(tx, actor, await loadMultiGroup(tx, params.id), body);
      return { multiGroup: await loadMultiGroup(tx, params.id) };
    }),

  'DELETE /api/multi-groups/:id': ({ actor, params, write }) =>
    write(async (tx) => {
      await deleteMultiGroup(tx, actor, await loadMultiGroup(tx, params.id));
      return {};
    }),
};

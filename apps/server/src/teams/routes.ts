import { type Routes, refusal } from '../platform/index.ts';
import { teamRunBy } from './access.ts';
import { setCoaches } from './coaches.ts';
import { setDirectLimits } from './direct-limits.ts';
import { createTeamAs, deleteTeam, renameTeam } from './edit.ts';
import { setSharesHistory } from './history.ts';
import {
  createJointConversation,
  deleteJointConversation,
  updateJointConversation,
} from './joint-conversations.ts';
import { loadJointConversation, loadJointConversations, loadTeam, loadTeams } from './load.ts';
import { setManaging } from './managing.ts';
import { changeRoster, replaceRoster } from './roster.ts';

export const teamRoutes: Routes = {
  'GET /api/user-groups': ({ read }) =>
    read(async (tx) => {
      const [userGroups, multiGroups] = await Promise.all([
        loadTeams(tx),
        loadJointConversations(tx),
      ]);
      return { userGroups, multiGroups };
    }),

  'POST /api/user-groups': ({ actor, body, write }) =>
    write(async (tx) => {
      const roster = await createTeamAs(tx, actor, body.name);
      await changeRoster(tx, actor, roster, { addIds: [...body.memberIds, ...body.coachIds] });
      await setCoaches(tx, actor, roster, body.coachIds);
      return { userGroup: await loadTeam(tx, roster.id) };
    }),

  'PATCH /api/user-groups/:id': ({ actor, params, body, write }) =>
    write(async (tx) => {
      const { name, barredIds, coachIds, sharesHistory, ...change } = body;
      const before = await teamRunBy(tx, actor, params.id);
      if (barredIds && !actor.manages) throw refusal('access.managersOnly');
      if (name && name !== before.name) await renameTeam(tx, actor, before, name);
      if (barredIds) await setDirectLimits(tx, actor, before, barredIds);
      if (sharesHistory !== undefined) await setSharesHistory(tx, actor, before, sharesHistory);
      await changeRoster(tx, actor, before, change);
      if (coachIds) await setCoaches(tx, actor, before, coachIds);
      return { userGroup: await loadTeam(tx, params.id) };
    }),

  'PUT /api/user-groups/:id/members': ({ actor, params, body, write }) =>
    write(async (tx) => {
      await replaceRoster(tx, actor, await teamRunBy(tx, actor, params.id), body.userIds);
      return { userGroup: await loadTeam(tx, params.id) };
    }),

  'DELETE /api/user-groups/:id': ({ actor, params, write }) =>
    write(async (tx) => {
      await deleteTeam(tx, actor, await loadTeam(tx, params.id));
      return {};
    }),

  'PUT /api/managing-user-groups': ({ actor, body, write }) =>
    write(async (tx) => {
      await setManaging(tx, actor, body.userGroupIds);
      return {};
    }),

  'POST /api/multi-groups': ({ actor, body, write }) =>
    write(async (tx) => ({
      multiGroup: await loadJointConversation(tx, await createJointConversation(tx, actor, body)),
    })),

  'PATCH /api/multi-groups/:id': ({ actor, params, body, write }) =>
    write(async (tx) => {
      await updateJointConversation(tx, actor, await loadJointConversation(tx, params.id), body);
      return { multiGroup: await loadJointConversation(tx, params.id) };
    }),

  'DELETE /api/multi-groups/:id': ({ actor, params, write }) =>
    write(async (tx) => {
      await deleteJointConversation(tx, actor, await loadJointConversation(tx, params.id));
      return {};
    }),
};

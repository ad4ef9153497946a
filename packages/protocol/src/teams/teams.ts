import { z } from 'zod';
import type { Endpoints } from '../endpoint.ts';
import { id, idParams, name, nothing } from '../fields.ts';
import { limits } from '../limits.ts';

export { runsTeam } from './rights.ts';

/** A roster of people, such as Coaches. */
export const userGroup = z.object({
  id,
  name: z.string(),
  /** Its managed conversation. */
  groupId: id,
  memberIds: z.array(id),
  /** The members who run its roster, join requests, events and conversation. */
  coachIds: z.array(id),
  /** Whether newcomers see its conversation's whole history, or only its pins. */
  sharesHistory: z.boolean(),
  /** Its members run the user manager, the group manager and the schedule. */
  manages: z.boolean(),
  /** Its members cannot start a direct conversation with the members of these teams. */
  barredIds: z.array(id),
});
export type Team = z.infer<typeof userGroup>;

/** One conversation for everyone in several teams. `id` is that conversation's. */
export const multiGroup = z.object({ id, name: z.string(), userGroupIds: z.array(id) });
export type JointConversation = z.infer<typeof multiGroup>;

const userIds = z.array(id).max(limits.importRows);
export const userGroupIds = z.array(id).max(limits.userGroups);
const jointConversationFields = z.object({
  name,
  userGroupIds: userGroupIds.refine(
    (ids) => new Set(ids).size >= 2,
    'must name at least two user groups',
  ),
});

const oneTeam = z.object({ userGroup });
const oneJointConversation = z.object({ multiGroup });
const managing = { access: 'manager', plan: 'userGroups' } as const;
/** The handler lets in only those who run the team. */
const running = { access: 'member', plan: 'userGroups' } as const;

export const teamEndpoints = {
  'GET /api/user-groups': {
    summary: 'List the user groups and multi-groups, by name',
    access: 'member',
    plan: 'userGroups',
    reply: z.object({ userGroups: z.array(userGroup), multiGroups: z.array(multiGroup) }),
  },
  'POST /api/user-groups': {
    ...managing,
    summary: 'Make a user group, with its conversation',
    body: z.object({ name, memberIds: userIds.default([]), coachIds: userIds.default([]) }),
    reply: oneTeam,
  },
  'PATCH /api/user-groups/:id': {
    ...running,
    summary: 'As its coach or a manager, change a user group. Only managers set `barredIds`',
    params: idParams,
    body: z
      .object({
        name,
        addIds: userIds,
        removeIds: userIds,
        /** Replaces the coaches. Any who are not on the roster join it. */
        coachIds: userIds,
        sharesHistory: z.boolean(),
        barredIds: userGroupIds,
      })
      .partial(),
    reply: oneTeam,
  },
  'PUT /api/user-groups/:id/members': {
    ...running,
    summary: "As its coach or a manager, replace a user group's roster",
    params: idParams,
    body: z.object({ userIds }),
    reply: oneTeam,
  },
  'DELETE /api/user-groups/:id': {
    ...managing,
    summary: 'Delete a user group with its conversation',
    params: idParams,
    reply: nothing,
  },
  'PUT /api/managing-user-groups': {
    summary: 'Name the user groups whose members manage',
    access: 'admin',
    plan: 'userGroups',
    body: z.object({ userGroupIds }),
    reply: nothing,
  },
  'POST /api/multi-groups': {
    ...managing,
    summary: 'Make one conversation for everyone in several user groups',
    body: jointConversationFields,
    reply: oneJointConversation,
  },
  'PATCH /api/multi-groups/:id': {
    ...managing,
    summary: 'Rename a multi-group, or change its user groups',
    params: idParams,
    body: jointConversationFields.partial(),
    reply: oneJointConversation,
  },
  'DELETE /api/multi-groups/:id': {
    ...managing,
    summary: 'Delete a multi-group with its messages',
    params: idParams,
    reply: nothing,
  },
} as const satisfies Endpoints;

export const teamEvents = {
  /** Something in `GET /api/user-groups` has changed. */
  'userGroups:changed': nothing,
};

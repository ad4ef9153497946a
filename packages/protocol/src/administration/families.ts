import { z } from 'zod';
import type { Endpoints } from '../endpoint.ts';
import { id, idParams, nothing } from '../fields.ts';
import { limits } from '../limits.ts';
import { personFields } from '../people/users.ts';
import { userGroupIds } from '../teams/teams.ts';
import { child } from './accounts.ts';
import { accountLink, newChild } from './invitations.ts';

const guardianIds = z.array(id).max(limits.guardiansPerChild);
const oneChild = z.object({ child });
/** The handler decides by how the caller stands to the child. */
const onChild = { access: 'member', params: idParams } as const;

export const familyEndpoints = {
  'GET /api/children': {
    summary: "List a guardian's own children, or for a manager all children",
    access: 'member',
    query: z.object({
      /** Only this person's children. Anyone but a manager can name only themselves. */
      guardianId: idParams.shape.id.optional(),
    }),
    reply: z.object({ children: z.array(child) }),
  },
  'POST /api/children': {
    summary: 'As a manager, or as the coach of their teams, add a child who has no sign-in',
    access: 'member',
    body: newChild.extend({ guardianIds, userGroupIds: userGroupIds.default([]) }),
    reply: oneChild,
  },
  'GET /api/children/:id': {
    ...onChild,
    summary: 'As a guardian or a manager, read one child',
    reply: oneChild,
  },
  'PATCH /api/children/:id': {
    ...onChild,
    summary: "As a guardian, correct a child's name or birth date",
    body: personFields.pick({ firstName: true, lastName: true, birthDate: true }).partial(),
    reply: oneChild,
  },
  'PUT /api/users/:id/guardians': {
    ...onChild,
    summary: "As a manager, a coach or a guardian, set a minor's guardians",
    body: z.object({ guardianIds }),
    reply: nothing,
  },
  'POST /api/children/:id/guardians': {
    ...onChild,
    summary: 'As a guardian or a manager, add a guardian by address, inviting them if they are new',
    body: personFields.pick({ email: true }).extend(newChild.omit({ birthDate: true }).shape),
    /** `link` is null for someone who has an account already. */
    reply: z.object({ guardianId: id, link: accountLink.nullable() }),
  },
  'POST /api/children/:id/sign-in': {
    ...onChild,
    summary: "Record a guardian's consent, and make the link with which a child chooses a password",
    body: personFields.pick({ email: true }),
    reply: z.object({ link: accountLink }),
  },
  'GET /api/children/:id/export': {
    ...onChild,
    summary: 'As a guardian, download what is stored about a child, as JSON',
  },
  'PUT /api/children/:id/erasure-request': {
    ...onChild,
    summary: "As a guardian, ask the admins to erase a child's data",
    reply: nothing,
  },
  'DELETE /api/children/:id/erasure-request': {
    ...onChild,
    summary: 'Take that request back',
    reply: nothing,
  },
  'GET /api/user-groups/:id/guardians': {
    ...onChild,
    summary: 'As its coach or a manager, list the minors on a roster, each with their guardians',
    plan: 'userGroups',
    reply: z.object({ minors: z.array(z.object({ id, guardianIds: z.array(id) })) }),
  },
} as const satisfies Endpoints;

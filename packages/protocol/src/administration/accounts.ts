import { z } from 'zod';
import type { Endpoints } from '../endpoint.ts';
import { id, idParam, idParams, instant, line, newPassword, nothing } from '../fields.ts';
import { limits } from '../limits.ts';
import { personFields, role, user } from '../people/users.ts';
import { userGroupIds } from '../teams/teams.ts';
import { peopleImportEndpoints } from './import.ts';

/** Someone is `new` until they have a password of their own or have been seen. */
const stage = z.enum(['new', 'active', 'suspended']);

/** A person as those who manage see them. Here `role` is always the real one. */
export const account = user.extend({
  /** Empty for someone who `hasNoSignIn`. */
  email: z.string(),
  /** Set for a minor, and for nobody else. */
  guardianIds: z.array(id).optional(),
  firstName: z.string(),
  lastName: z.string(),
  phone: z.string(),
  birthDate: z.string().nullable(),
  stage,
  manages: z.boolean(),
  userGroupIds: z.array(id),
  /** When the link that a manager made for them runs out, if one is open. */
  linkExpiresAt: instant.nullable(),
  lastSeenAt: instant.nullable(),
});
export type Account = z.infer<typeof account>;

/** A child as their guardians and those who manage see them. The id is a user id. */
export const child = z.object({
  id,
  firstName: z.string(),
  lastName: z.string(),
  birthDate: z.string().nullable(),
  /** Null until the child is given a sign-in. */
  email: z.string().nullable(),
  /** Whether the child has chosen a password, or has been seen. */
  hasSignedIn: z.boolean(),
  guardianIds: z.array(id),
  /** The guardians who have yet to take up their accounts. */
  invitedGuardianIds: z.array(id),
  userGroupIds: z.array(id),
  /** The guardian who agreed to the child's sign-in. */
  consent: z.object({ guardianId: id, givenAt: instant }).nullable(),
  /** The guardians who have asked for the child's data to be erased. */
  erasureAskerIds: z.array(id),
});
export type Child = z.infer<typeof child>;

const { shape } = personFields;
export const newPerson = personFields.extend({
  lastName: shape.lastName.default(''),
  phone: shape.phone.default(''),
  birthDate: shape.birthDate.default(null),
  role: role.default('member'),
  userGroupIds: userGroupIds.default([]),
});

const accountFilter = z
  .object({
    q: line(limits.searchCharacters),
    role,
    stage,
    userGroupId: idParam,
    family: z.enum(['children', 'guardians']),
  })
  .partial();
export type AccountFilter = z.infer<typeof accountFilter>;

export type { ImportedPerson, PersonColumnField } from './import.ts';

const oneAccount = z.object({ user: account });
const withPassword = oneAccount.extend({ temporaryPassword: z.string() });
const onPerson = { access: 'manager', params: idParams } as const;

export const peopleEndpoints = {
  'GET /api/users': {
    summary: 'Search and filter the people, by last name. Bots and deleted people are left out',
    access: 'manager',
    query: accountFilter.extend({
      offset: z.coerce.number<number>().int().nonnegative().default(0),
      limit: idParam.max(limits.peoplePage).default(50),
    }),
    reply: z.object({ users: z.array(account), total: z.int() }),
  },
  'GET /api/users/export': {
    summary: 'The same people as a CSV file, which can be imported again',
    access: 'manager',
    query: accountFilter,
  },
  ...peopleImportEndpoints,
  'POST /api/users': {
    summary: 'Add a person, with a temporary password that is made up when none is given',
    access: 'manager',
    body: newPerson.extend({ password: newPassword.optional() }),
    reply: withPassword,
  },
  'GET /api/users/:id/account': {
    ...onPerson,
    summary: 'Read one account, and whether a link may be mailed to its address',
    reply: oneAccount.extend({ emailOpensAccount: z.boolean() }),
  },
  'POST /api/users/:id/approve-email': {
    ...onPerson,
    summary:
      "State that `email`, the account's address, is its owner's, so that links are mailed to it",
    body: personFields.pick({ email: true }),
    reply: nothing,
  },
  'PATCH /api/users/:id': {
    ...onPerson,
    summary: "Change a person's details or user groups, or as an admin their role",
    body: personFields.extend({ role, userGroupIds }).partial(),
    reply: oneAccount,
  },
  'POST /api/users/:id/reset-password': {
    ...onPerson,
    summary: "End a person's sessions and give them a temporary password",
    reply: withPassword,
  },
  'POST /api/users/:id/suspend': {
    ...onPerson,
    summary: "End a person's sessions and block their sign-in. Their data stays",
    reply: oneAccount,
  },
  'POST /api/users/:id/restore': { ...onPerson, summary: 'Undo a suspension', reply: oneAccount },
  'DELETE /api/users/:id': {
    ...onPerson,
    summary: 'Erase a person for good, with their messages and files',
    access: 'admin',
    reply: nothing,
  },
} as const satisfies Endpoints;

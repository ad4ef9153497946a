import { z } from 'zod';
import type { Command, Endpoints } from '../endpoint.ts';
import { fieldFaults } from '../field-faults.ts';
import { email, id, idParam, idParams, instant, line, name, nothing } from '../fields.ts';
import { limits } from '../limits.ts';

export const role = z.enum(['member', 'manager', 'admin']);
export type Role = z.infer<typeof role>;

/** A person as everyone in the tenant sees them. */
export const user = z.object({
  id,
  name: z.string(),
  /** Shown in place of the name, and unique in the tenant. */
  displayName: z.string().nullable(),
  avatarUrl: z.string().nullable(),
  /** Reads `member` for an admin who hides the tag. */
  role,
  status: z.enum(['active', 'suspended', 'deleted']),
  isBot: z.boolean(),
  acceptsDirect: z.boolean(),
  /** Set for a child who has no address and cannot sign in. */
  hasNoSignIn: z.literal(true).optional(),
  /** Set for a guardian: the children for whom they act. */
  childIds: z.array(id).optional(),
});
export type User = z.infer<typeof user>;

export const me = user.extend({
  email: z.string(),
  firstName: z.string(),
  lastName: z.string(),
  mustChangePassword: z.boolean(),
  /** Runs the user manager, the group manager and the schedule. */
  manages: z.boolean(),
  /** An admin has named them to deal with reports. */
  isWelfareOfficer: z.literal(true).optional(),
});
export type Me = z.infer<typeof me>;

/** What people, or those who manage them, type in. */
export const personFields = z.object({
  email: email.refine(
    (address) => !/@(deleted|children\.invalid)$/.test(address),
    fieldFaults.email,
  ),
  firstName: name,
  lastName: line(limits.nameCharacters),
  phone: line(limits.phoneCharacters),
  birthDate: z.iso.date(fieldFaults.date).nullable(),
});

const userIds = z.array(id).max(limits.peoplePage, fieldFaults.tooManyPeople(limits.peoplePage));
const someUsers = z.object({ users: z.array(user) });
const condition = z.stringbool(fieldFaults.flag).default(false);

export const userEndpoints = {
  'GET /api/directory': {
    summary: 'Read people by id, deleted ones included. Ids that belong to nobody are left out',
    access: 'member',
    query: z.object({
      ids: z
        .string()
        .regex(/^\d{1,15}(,\d{1,15})*$/, fieldFaults.idList)
        .transform((ids) => ids.split(',').map(Number))
        .pipe(userIds),
    }),
    reply: someUsers,
  },
  'GET /api/directory/search': {
    summary: 'Find active people by the starts of their names, without case or accents, by name',
    access: 'member',
    query: z.object({
      q: line(limits.searchCharacters).default(''),
      /** Only the members of this conversation, which the caller must be in. */
      groupId: idParam.optional(),
      /** Only those who are not in this conversation, which the caller must be in. */
      outsideGroupId: idParam.optional(),
      includeSuspended: condition,
      excludeSelf: condition,
      excludeBots: condition,
      /** Leaves out the children who cannot sign in. */
      excludeChildren: condition,
      /** Only those who take direct messages. */
      acceptsDirect: condition,
      /** With 0, the matches are only counted. */
      limit: z.coerce.number<number>().int().nonnegative().max(limits.peoplePage).default(50),
    }),
    reply: someUsers.extend({ total: z.int() }),
  },
  'GET /api/users/:id': {
    summary: "Read a person's profile card. What you may not see of it is empty or null",
    access: 'member',
    params: idParams,
    reply: z.object({
      user,
      aboutMe: z.string(),
      phone: z.string(),
      lastSeenAt: instant.nullable(),
    }),
  },
} as const satisfies Endpoints;

export const userCommands = {
  /** As `GET /api/directory`. */
  'users:get': { body: z.object({ ids: userIds }), reply: someUsers },
} as const satisfies Record<string, Command>;

export const userEvents = {
  'user:updated': user,
  'me:updated': me,
  /** To those who manage: invitations, join links, join requests or contact messages have changed. */
  'admissions:changed': nothing,
};

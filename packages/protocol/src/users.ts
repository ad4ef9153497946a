import { z } from 'zod';
import type { Endpoints } from './endpoint.ts';
import { email, id, idParams, instant, line, name, nothing } from './fields.ts';
import { limits } from './limits.ts';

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
});
export type User = z.infer<typeof user>;

export const me = user.extend({
  email: z.string(),
  firstName: z.string(),
  lastName: z.string(),
  mustChangePassword: z.boolean(),
  /** Runs the user manager, the group manager and the schedule. */
  manages: z.boolean(),
});
export type Me = z.infer<typeof me>;

/** What people, or those who manage them, type in. */
export const personFields = z.object({
  email: email.refine((address) => !address.endsWith('@deleted'), 'must be an email address'),
  firstName: name,
  lastName: line(limits.nameCharacters),
  phone: line(limits.phoneCharacters),
  birthDate: z.iso.date('must be a date like 1984-03-19').nullable(),
});

export const userEndpoints = {
  'GET /api/users/:id': {
    summary: "Read a person's profile card",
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

export const userEvents = {
  'user:updated': user,
  'me:updated': me,
  /** To those who manage: invitations, join links, join requests or contact messages have changed. */
  'admissions:changed': nothing,
};

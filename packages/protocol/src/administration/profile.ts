import { z } from 'zod';
import type { Endpoints } from '../endpoint.ts';
import { id, idParams, instant, line, nothing, text } from '../fields.ts';
import { limits } from '../limits.ts';
import { personFields } from '../people/users.ts';

const profileFields = personFields.omit({ email: true }).extend({
  /** Empty for none. */
  displayName: line(limits.nameCharacters),
  aboutMe: text(limits.aboutMeCharacters),
  hidesAdminTag: z.boolean(),
  acceptsDirect: z.boolean(),
  /** Who sees the phone number. Managers and the person's guardians always do. */
  phoneVisibility: z.enum(['everyone', 'teams', 'managers']),
});
export type Profile = z.infer<typeof profileFields>;

const session = z.object({
  id,
  device: z.enum(['mobile', 'desktop', 'program']),
  userAgent: z.string(),
  createdAt: instant,
  lastSeenAt: instant,
  isCurrent: z.boolean(),
});
export type Session = z.infer<typeof session>;

const ownProfile = z.object({ profile: profileFields });

export const accountEndpoints = {
  'GET /api/profile': { summary: 'Read your own profile', access: 'member', reply: ownProfile },
  'PATCH /api/profile': {
    summary: 'Change your own profile',
    access: 'member',
    body: profileFields.partial(),
    reply: ownProfile,
  },
  'PUT /api/profile/photo': {
    summary: 'Set your photo',
    access: 'member',
    file: true,
    reply: nothing,
  },
  'DELETE /api/profile/photo': { summary: 'Remove your photo', access: 'member', reply: nothing },
  'GET /api/sessions': {
    summary: 'List where you are signed in, the latest first',
    access: 'member',
    reply: z.object({ sessions: z.array(session) }),
  },
  'DELETE /api/sessions': {
    summary: 'End all your sessions but this one',
    access: 'member',
    reply: nothing,
  },
  'DELETE /api/sessions/:id': {
    summary: 'End one of your sessions',
    access: 'member',
    params: idParams,
    reply: nothing,
  },
} as const satisfies Endpoints;

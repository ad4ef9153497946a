import { z } from 'zod';
import type { Endpoints } from '../endpoint.ts';
import { fieldFaults } from '../field-faults.ts';
import { email, id, idParams, instant, line, name, newPassword, nothing, text } from '../fields.ts';
import { limits } from '../limits.ts';
import { signedIn } from '../sign-in/auth.ts';
import { account, newPerson } from './accounts.ts';

/** A single-use link with which one person chooses their password. */
export const accountLink = z.object({
  url: z.string(),
  expiresAt: instant,
  mailed: z.boolean(),
  /** Set where mail is set up, and the link was not mailed all the same. */
  notMailedBecause: z.string().optional(),
});
export type AccountLink = z.infer<typeof accountLink>;

/** `link` is null for someone who uses their account already. */
const invitation = z.object({ user: account, link: accountLink.nullable() });
export type Invitation = z.infer<typeof invitation>;

const joinLink = z.object({
  id,
  /** Null when `JWT_SECRET` has changed since. The link still works, but cannot be shown again. */
  url: z.string().nullable(),
  needsApproval: z.boolean(),
  uses: z.int(),
  expiresAt: instant.nullable(),
});
export type JoinLink = z.infer<typeof joinLink>;

export const newChild = newPerson.pick({ firstName: true, lastName: true, birthDate: true });

/** Who comes onto the roster when a guardian uses a join link. */
const joiners = z
  .object({
    /** Children to add, with the caller as their guardian. */
    children: z.array(newChild).max(limits.childrenPerGuardian).default([]),
    /** Children whose guardian the caller is already. */
    childIds: z.array(id).max(limits.childrenPerGuardian).default([]),
    /** Whether the caller joins beside their children. */
    joinsToo: z.boolean().default(false),
  })
  .refine(
    (family) => family.children.length + family.childIds.length > 0,
    'must name at least one child',
  );
export type Joiners = z.infer<typeof joiners>;

const joinRequest = z.object({
  id,
  userGroupId: id,
  /** Set when someone with an account asks. A stranger's name and address are unproven. */
  userId: id.nullable(),
  name: z.string(),
  email: z.string(),
  /** Set when a guardian asks for their children, and then says whether they would join too. */
  family: z.object({ childNames: z.array(z.string()), joinsToo: z.boolean() }).optional(),
  createdAt: instant,
});

const contactMessage = z.object({
  id,
  name: z.string(),
  email: z.string(),
  text: z.string(),
  createdAt: instant,
});

/** It travels in a body, and in a link after the `#`, so that no log on the way records it. */
const withToken = z.object({ token: line(200) });
/** The handler lets in only those who run the team: its coaches, and managers. */
const onRosters = { access: 'member', plan: 'userGroups', params: idParams } as const;

export const invitationEndpoints = {
  'GET /api/mail': {
    summary: 'Whether this workspace can send mail',
    access: 'public',
    reply: z.object({ isSetUp: z.boolean() }),
  },
  'POST /api/invitations': {
    summary: 'Add a person, with a link to choose their password. It is mailed if mail is set up',
    access: 'manager',
    body: newPerson,
    reply: z.object({ user: account, link: accountLink }),
  },
  'POST /api/invitations/batch': {
    summary: 'Invite many, all or none. An address whose account is not yet in use gets a new link',
    access: 'manager',
    body: z.object({
      people: z
        .array(newPerson.pick({ email: true, firstName: true, lastName: true }))
        .min(1)
        .max(limits.peoplePage, fieldFaults.tooManyPeople(limits.peoplePage)),
      /** All of them join these teams. */
      userGroupIds: newPerson.shape.userGroupIds,
    }),
    reply: z.object({ invitations: z.array(invitation) }),
  },
  'POST /api/users/:id/link': {
    summary: 'Make a new such link for someone, in place of any earlier one',
    access: 'manager',
    params: idParams,
    reply: z.object({ link: accountLink }),
  },
  'DELETE /api/users/:id/link': {
    summary: "Revoke a person's link",
    access: 'manager',
    params: idParams,
    reply: nothing,
  },
  'POST /api/auth/forgot-password': {
    summary: 'Mail a link to choose a new password. The reply never tells who has an account',
    access: 'public',
    body: z.object({ email }),
    reply: nothing,
  },
  'POST /api/auth/link': {
    summary: 'Whom an invitation or reset link is for',
    access: 'public',
    body: withToken,
    reply: z.object({ email: z.string(), firstName: z.string(), isInvitation: z.boolean() }),
  },
  'POST /api/auth/link/redeem': {
    summary: 'Use up an invitation or reset link: set the password and sign in',
    access: 'public',
    body: withToken.extend({ password: newPassword }),
    reply: signedIn,
  },

  'GET /api/user-groups/:id/join-links': {
    ...onRosters,
    summary: "List a user group's open join links",
    reply: z.object({ joinLinks: z.array(joinLink) }),
  },
  'POST /api/user-groups/:id/join-links': {
    ...onRosters,
    summary: 'Make a link with which anyone can join a user group, or ask to',
    body: z.object({
      needsApproval: z.boolean().default(false),
      /** Null for a link that lasts until it is revoked. */
      days: z.int().min(1).max(limits.joinLinkDays).nullable().default(7),
    }),
    reply: z.object({ joinLink }),
  },
  'DELETE /api/join-links/:id': { ...onRosters, summary: 'Revoke a join link', reply: nothing },
  'POST /api/join/link': {
    summary: 'What a join link leads to',
    access: 'public',
    plan: 'userGroups',
    body: withToken,
    reply: z.object({ userGroupName: z.string(), needsApproval: z.boolean() }),
  },
  'POST /api/join/new': {
    summary: 'Use a join link to make an account. It signs in, unless the link needs approval',
    access: 'public',
    plan: 'userGroups',
    body: newPerson.pick({ email: true, firstName: true, lastName: true }).extend({
      ...withToken.shape,
      family: joiners.optional(),
      password: newPassword,
    }),
    reply: z.object({ signedIn: signedIn.nullable() }),
  },
  'POST /api/join': {
    summary: 'Use a join link with the account that you have',
    access: 'member',
    plan: 'userGroups',
    body: withToken.extend({ family: joiners.optional() }),
    /** The team's conversation, or null while approval is awaited. */
    reply: z.object({ groupId: id.nullable() }),
  },
  'GET /api/join-requests': {
    summary: 'List who waits to join the teams that you coach or manage, the oldest first',
    access: 'member',
    plan: 'userGroups',
    reply: z.object({ joinRequests: z.array(joinRequest) }),
  },
  'POST /api/join-requests/:id/approve': {
    ...onRosters,
    summary: 'Let someone in',
    reply: nothing,
  },
  'POST /api/join-requests/approve': {
    summary: 'Let many in at once. Requests that no longer wait are passed over',
    access: 'member',
    plan: 'userGroups',
    body: z.object({ ids: z.array(id).min(1).max(limits.peoplePage) }),
    reply: z.object({ approved: z.int() }),
  },
  'DELETE /api/join-requests/:id': { ...onRosters, summary: 'Decline a request', reply: nothing },

  'POST /api/contact-messages': {
    summary: 'Write to the admins without signing in',
    access: 'public',
    body: z.object({
      name,
      email,
      text: text(limits.contactCharacters).regex(/\S/, 'must not be empty'),
    }),
    reply: nothing,
  },
  'GET /api/contact-messages': {
    summary: 'List what came through the contact form, the newest first',
    access: 'admin',
    reply: z.object({ contactMessages: z.array(contactMessage) }),
  },
  'DELETE /api/contact-messages/:id': {
    summary: 'Delete a contact message',
    access: 'admin',
    params: idParams,
    reply: nothing,
  },
} as const satisfies Endpoints;

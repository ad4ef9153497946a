import { rates } from '@rookery/protocol';
import { deedOf, type InTenant, type Routes } from '../../platform/index.ts';
import { teamRunBy } from '../../teams/index.ts';
import { audit, mailIsSetUp } from '../../workspace/index.ts';
import { accountRunBy, otherAccountRunBy } from '../accounts/access.ts';
import { addPerson } from '../accounts/edit.ts';
import { requireAddress } from '../accounts/email.ts';
import { loadAccount } from '../accounts/load.ts';
import { forgotPassword, inviteUser, revokeLinks } from './account-links.ts';
import { baseUrlFor } from './base-url.ts';
import { contactAdmins, deleteContactMessage, loadContactMessages } from './contact.ts';
import { inviteMany } from './invite-many.ts';
import { joinAsMember, joinAsStranger } from './join.ts';
import { joinLinksOf, makeJoinLink, openLink, revokeJoinLink, toJoinLink } from './join-links.ts';
import { approveRequests, declineRequest, loadJoinRequests } from './join-requests.ts';
import { holderOf, redeemLink } from './redeem.ts';

function spendLinkUse({ platform, request }: InTenant): Promise<void> {
  return platform.rateLimits.spend(rates.linkUsesPerAddress, request.ip);
}

export const accountLinkRoutes: Routes = {
  'GET /api/mail': async ({ platform }) => ({ isSetUp: mailIsSetUp(platform.config) }),

  async 'POST /api/invitations'(call) {
    const baseUrl = await baseUrlFor(call);
    return call.write(async (tx) => {
      const account = await loadAccount(tx, await addPerson(tx, call, call.body));
      const link = await inviteUser(tx, call, baseUrl, account);
      return { user: { ...account, linkExpiresAt: link.expiresAt }, link };
    });
  },

  async 'POST /api/invitations/batch'(call) {
    const baseUrl = await baseUrlFor(call);
    return { invitations: await call.write((tx) => inviteMany(tx, call, baseUrl, call.body)) };
  },

  async 'POST /api/users/:id/link'(call) {
    const baseUrl = await baseUrlFor(call);
    return call.write(async (tx) => {
      const account = await otherAccountRunBy(tx, call.actor, call.params.id);
      requireAddress(account);
      return { link: await inviteUser(tx, call, baseUrl, account) };
    });
  },

  'DELETE /api/users/:id/link': ({ actor, params, write }) =>
    write(async (tx) => {
      const { id } = await accountRunBy(tx, actor, params.id);
      await revokeLinks(tx, [id]);
      await audit(tx, actor.userId, deedOf('accountLink.revoked', { person: { userId: id } }));
      return {};
    }),

  async 'POST /api/auth/forgot-password'(call) {
    await spendLinkUse(call);
    await forgotPassword(call, call.body.email);
    return {};
  },

  async 'POST /api/auth/link'(call) {
    await spendLinkUse(call);
    const { email, firstName, isInvitation } = await call.read((tx) =>
      holderOf(tx, call.body.token),
    );
    return { email, firstName, isInvitation };
  },

  async 'POST /api/auth/link/redeem'(call) {
    await spendLinkUse(call);
    return redeemLink(call, call.body.token, call.body.password);
  },
};

export const joinRoutes: Routes = {
  async 'GET /api/user-groups/:id/join-links'(call) {
    const baseUrl = await baseUrlFor(call);
    const rows = await call.read(async (tx) =>
      joinLinksOf(tx, await teamRunBy(tx, call.actor, call.params.id)),
    );
    return { joinLinks: rows.map((row) => toJoinLink(call.platform.config, baseUrl, row)) };
  },

  async 'POST /api/user-groups/:id/join-links'(call) {
    const baseUrl = await baseUrlFor(call);
    const row = await call.write(async (tx) =>
      makeJoinLink(tx, call, await teamRunBy(tx, call.actor, call.params.id), call.body),
    );
    return { joinLink: toJoinLink(call.platform.config, baseUrl, row) };
  },

  async 'DELETE /api/join-links/:id'({ actor, params, write }) {
    await write((tx) => revokeJoinLink(tx, actor, params.id));
    return {};
  },

  async 'POST /api/join/link'(call) {
    await spendLinkUse(call);
    const { roster, needsApproval } = await call.read((tx) => openLink(tx, call.body.token));
    return { userGroupName: roster.name, needsApproval };
  },

  async 'POST /api/join/new'(call) {
    await spendLinkUse(call);
    return { signedIn: await joinAsStranger(call, call.body) };
  },

  'POST /api/join': async (call) => ({
    groupId: await call.write((tx) => joinAsMember(tx, call, call.body)),
  }),

  'GET /api/join-requests': ({ actor, read }) => read((tx) => loadJoinRequests(tx, actor)),

  async 'POST /api/join-requests/:id/approve'(call) {
    await call.write((tx) => approveRequests(tx, call, [call.params.id]));
    return {};
  },

  'POST /api/join-requests/approve': async (call) => ({
    approved: await call.write((tx) => approveRequests(tx, call, call.body.ids)),
  }),

  async 'DELETE /api/join-requests/:id'({ actor, params, write }) {
    await write((tx) => declineRequest(tx, actor, params.id));
    return {};
  },
};

export const contactRoutes: Routes = {
  async 'POST /api/contact-messages'({ platform, tenant, request, body, write }) {
    await platform.rateLimits.spend(rates.contactsPerAddress, `${tenant.id}:${request.ip}`);
    await write((tx) => contactAdmins(tx, platform.config, body));
    return {};
  },

  'GET /api/contact-messages': ({ read }) => read(loadContactMessages),

  async 'DELETE /api/contact-messages/:id'({ actor, params, write }) {
    await write((tx) => deleteContactMessage(tx, actor, params.id));
    return {};
  },
};

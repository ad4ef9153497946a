import type { Feature } from '../platform/feature.ts';
import { revokeLinks } from './account-links.ts';
import { eraseContactMessages } from './contact.ts';
import { eraseRequests } from './join-requests.ts';
import { mailApproval, mailContact, mailInvitation, mailLink } from './mails.ts';
import { admissionsChanged } from './managers.ts';
import { accountLinkRoutes, contactRoutes, joinRoutes } from './routes.ts';

export const invitations: Feature = {
  routes: { ...accountLinkRoutes, ...joinRoutes, ...contactRoutes },
  on: {
    passwordSet: (tx, { userId }) => revokeLinks(tx, [userId]),
    emailChanged: (tx, { userId }) => revokeLinks(tx, [userId]),
    userGroupDeleted: admissionsChanged,
    async userErased(tx, { userId, email }) {
      await revokeLinks(tx, [userId]);
      await eraseContactMessages(tx, email);
      await eraseRequests(tx, userId, email);
      await admissionsChanged(tx);
    },
  },
  jobs: [mailLink, mailInvitation, mailApproval, mailContact],
};

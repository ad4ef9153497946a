import type { Feature } from '../platform/feature.ts';
import { revokeLinks } from './account-links.ts';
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
      await tx.db.deleteFrom('contactMessages').where('email', '=', email).execute();
      await tx.db
        .deleteFrom('joinRequests')
        .where((eb) => eb('userId', '=', userId).or('email', '=', email))
        .execute();
      await admissionsChanged(tx);
    },
  },
  jobs: [mailLink, mailInvitation, mailApproval, mailContact],
};

import type { Feature } from '../../platform/index.ts';
import { revokeLinks } from './account-links.ts';
import { eraseContactMessages } from './contact.ts';
import { eraseEmailChanges, mailOldAddress, tellOldAddress } from './email-changes.ts';
import { endFormerCoachesLinks, endJoinLinks } from './join-links.ts';
import { eraseRequests } from './join-requests.ts';
import { mailApproval, mailContact, mailInvitation, mailLink, mailNoReset } from './mails.ts';
import { admissionsChanged } from './managers.ts';
import { withdrawTeamNotice } from './request-notices.ts';
import { accountLinkRoutes, contactRoutes, joinRoutes } from './routes.ts';

export const invitations: Feature = {
  routes: { ...accountLinkRoutes, ...joinRoutes, ...contactRoutes },
  on: {
    passwordSet: (tx, { userId }) => revokeLinks(tx, [userId]),
    async emailChanged(tx, change) {
      await revokeLinks(tx, [change.userId]);
      await tellOldAddress(tx, change);
    },
    async handoutsEnded(tx, { issuerIds }) {
      await revokeLinks(tx, issuerIds, 'issuerId');
      await endJoinLinks(tx, issuerIds);
    },
    coachesChanged: (tx, { formerIds }) => endFormerCoachesLinks(tx, formerIds),
    async userGroupDeleted(tx, { userGroupId }) {
      await withdrawTeamNotice(tx, userGroupId);
      await admissionsChanged(tx);
    },
    async userErased(tx, { userId, email }) {
      await revokeLinks(tx, [userId]);
      await eraseEmailChanges(tx, userId);
      await eraseContactMessages(tx, email);
      await eraseRequests(tx, userId, email);
      await admissionsChanged(tx);
    },
  },
  jobs: [mailLink, mailInvitation, mailApproval, mailContact, mailNoReset, mailOldAddress],
};

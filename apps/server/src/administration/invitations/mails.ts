import { limits } from '@rookery/protocol';
import type { Job, Platform } from '../../platform/index.ts';
import { baseUrlOf, loadWorkspace, mailJob, sendMail } from '../../workspace/index.ts';
import { linkPath } from './tokens.ts';

interface MailContent {
  subject: string;
  paragraphs: string[];
  replyTo?: string;
}

/** Writes to someone in the workspace's name, unless their account has been closed since. */
async function writeTo(
  platform: Platform,
  { tenantId, userId }: { tenantId: number; userId: number },
  compose: (workspace: string, hasPassword: boolean) => MailContent,
): Promise<void> {
  const [user, { name }] = await platform.database.read(tenantId, (tx) =>
    Promise.all([
      tx.db
        .selectFrom('users')
        .select(['email', 'firstName', 'passwordHash'])
        .where('id', '=', userId)
        .where('status', '=', 'active')
        .executeTakeFirst(),
      loadWorkspace(tx),
    ]),
  );
  if (!user) return;
  const { paragraphs, ...envelope } = compose(name, user.passwordHash !== null);
  const text = `${[`Hello ${user.firstName},`, ...paragraphs].join('\n\n')}\n`;
  await sendMail(platform, tenantId, { ...envelope, fromName: name, to: user.email, text });
}

const sendLink: Job<{ linkId: number }> = {
  name: 'invitations.mail-link',
  async run(platform, tenantId, { linkId }) {
    const link = await platform.database.read(tenantId, ({ db }) =>
      db
        .selectFrom('accountLinks')
        .selectAll()
        .where('id', '=', linkId)
        .where('expiresAt', '>', new Date())
        .executeTakeFirst(),
    );
    const path = link && linkPath(platform.config, '/welcome', link);
    if (!path) return;
    const baseUrl = await baseUrlOf(platform, tenantId, link.origin);
    if (!baseUrl) throw new Error('Set PUBLIC_URL, so that a link can be mailed');
    const lasts = link.issuerId
      ? `${limits.invitationHours / 24} days`
      : `${limits.resetHours} hours`;
    await writeTo(platform, link, (workspace, hasPassword) => ({
      subject: hasPassword ? `Choose a new password for ${workspace}` : `Join ${workspace}`,
      paragraphs: [
        hasPassword
          ? `Open this link to choose a new password for ${workspace}:`
          : `You are invited to ${workspace}. Open this link to choose your password:`,
        baseUrl + path,
        `The link works once, within ${lasts}. If you did not expect this mail, you can ignore it.`,
      ],
    }));
  },
};

export const mailLink: Job<{ linkId: number }> = mailJob(sendLink);

export const mailInvitation: Job<{ linkId: number }> = mailJob({
  ...sendLink,
  name: 'invitations.mail-imported',
});

/** This mail is sent in place of a reset link, so that the person does not wait for one. */
export const mailNoReset: Job<{ userId: number }> = mailJob({
  name: 'invitations.mail-no-reset',
  run: (platform, tenantId, { userId }) =>
    writeTo(platform, { tenantId, userId }, (workspace) => ({
      subject: `Ask an admin of ${workspace} for a new password`,
      paragraphs: [
        `Someone asked for a new password for your account at ${workspace}. This email address has to be approved before a link can be mailed to it, so ask an admin for one.`,
        'If you did not ask, you can ignore this mail.',
      ],
    })),
});

export const mailApproval: Job<{ userId: number }> = mailJob({
  name: 'invitations.mail-approval',
  async run(platform, tenantId, { userId }) {
    const baseUrl = await baseUrlOf(platform, tenantId);
    await writeTo(platform, { tenantId, userId }, (workspace) => ({
      subject: `Welcome to ${workspace}`,
      paragraphs: [
        `Your request to join ${workspace} has been approved. Sign in with the password that you chose.`,
        ...(baseUrl ? [baseUrl] : []),
      ],
    }));
  },
});

export const mailContact: Job<{ userId: number; messageId: number }> = mailJob({
  name: 'invitations.mail-contact',
  async run(platform, tenantId, { userId, messageId }) {
    const message = await platform.database.read(tenantId, ({ db }) =>
      db.selectFrom('contactMessages').selectAll().where('id', '=', messageId).executeTakeFirst(),
    );
    if (!message) return;
    await writeTo(platform, { tenantId, userId }, (workspace) => ({
      subject: `${message.name} wrote to ${workspace}`,
      replyTo: message.email,
      paragraphs: [
        `This came through the contact form from ${message.name} (${message.email}). Anyone can use that form, under any name.`,
        message.text,
      ],
    }));
  },
});

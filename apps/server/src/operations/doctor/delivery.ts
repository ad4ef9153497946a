import { createECDH } from 'node:crypto';
import { createTransport } from 'nodemailer';
import type { Config } from '../../platform/index.ts';
import { type Check, CheckFailure } from './check.ts';

export const mail: Check = {
  service: 'Mail',
  unused: ({ config }) => (config.SMTP_URL ? undefined : 'No SMTP_URL, so no mail is sent'),
  fix: 'Check SMTP_URL: smtps:// for port 465, smtp:// for 587, and the password percent-encoded.',
  async run({ config }) {
    await createTransport(config.SMTP_URL).verify();
    return 'The server accepted the connection. Nothing was sent';
  },
};

export const webPush: Check = {
  service: 'Web Push',
  unused: ({ config }) =>
    config.VAPID_PRIVATE ? undefined : 'No VAPID_*, so keys are made and kept in the database',
  fix: 'Set VAPID_PUBLIC and VAPID_PRIVATE to one pair, in base64url, or unset both.',
  async run({ config: { VAPID_PUBLIC = '', VAPID_PRIVATE = '' } }) {
    const pair = createECDH('prime256v1');
    pair.setPrivateKey(VAPID_PRIVATE, 'base64url');
    if (pair.getPublicKey().equals(Buffer.from(VAPID_PUBLIC, 'base64url'))) return 'The keys match';
    throw new Error('The two keys are not a pair');
  },
};

const FIREBASE: (keyof Config)[] = [
  'FIREBASE_API_KEY',
  'FIREBASE_PROJECT_ID',
  'FIREBASE_MESSAGING_SENDER_ID',
  'FIREBASE_APP_ID',
  'FIREBASE_VAPID_KEY',
  'FIREBASE_SERVICE_ACCOUNT',
];

/** The parser's own message would quote the key. */
function serviceAccountOf({ FIREBASE_SERVICE_ACCOUNT = '' }: Config): { project_id?: string } {
  try {
    return JSON.parse(FIREBASE_SERVICE_ACCOUNT);
  } catch {
    throw new Error('FIREBASE_SERVICE_ACCOUNT is not JSON');
  }
}

export const firebase: Check = {
  service: 'FCM',
  unused: ({ config }) =>
    FIREBASE.some((name) => config[name]) ? undefined : 'No FIREBASE_*, so all push is Web Push',
  fix: "Make a new key under the Firebase project's service accounts, and put its JSON on one line in FIREBASE_SERVICE_ACCOUNT.",
  async run({ config }) {
    const missing = FIREBASE.filter((name) => !config[name]);
    if (missing.length > 0)
      throw new CheckFailure('It is half set up', `Set ${missing.join(', ')}.`);
    const account = serviceAccountOf(config);
    if (account.project_id !== config.FIREBASE_PROJECT_ID) {
      throw new Error('The service account is not of FIREBASE_PROJECT_ID');
    }
    const { cert } = await import('firebase-admin/app');
    await cert({ ...account, projectId: account.project_id }).getAccessToken();
    return 'Google accepted the service account';
  },
};

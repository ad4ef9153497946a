import { loadMe } from '../people/index.ts';
import type { Feature } from '../platform/index.ts';
import { changePassword } from './change-password.ts';
import { sessionHoldersFunction } from './functions.ts';
import { hardenPasswords } from './harden.ts';
import { endSessions, eraseSessions } from './sessions.ts';
import { forgetCookie, signIn } from './sign-in.ts';
import { endTemporaryPasswords } from './temporary-passwords.ts';

export const sessions: Feature = {
  routes: {
    'POST /api/auth/login': (call) => signIn(call, call.body.email, call.body.password),

    async 'POST /api/auth/logout'({ actor, reply, write }) {
      await write((tx) => endSessions(tx, actor.userId, { only: actor.sessionId }));
      forgetCookie(reply);
      return {};
    },

    'GET /api/auth/me': async ({ actor, read }) => ({
      user: await read((tx) => loadMe(tx, actor.userId)),
    }),

    'POST /api/auth/change-password': async (call) => ({
      user: await changePassword(call, call.body.currentPassword, call.body.newPassword),
    }),
  },
  on: {
    handoutsEnded: (tx, { issuerIds }) => endTemporaryPasswords(tx, issuerIds),
    userErased: (tx, { userId }) => eraseSessions(tx, userId),
  },
  functions: [sessionHoldersFunction],
  jobs: [hardenPasswords],
};

import { rates } from '@rookery/protocol';
import { type Feature, refusal, vapidKeysOf } from '../../platform/index.ts';
import { saveSettings } from '../settings.ts';
import { describeSubscriptions, sendTest } from './diagnose.ts';
import { dispatch, noteMessages } from './dispatch.ts';
import { firebaseConfigOf } from './fcm.ts';
import { transportOf } from './service.ts';
import { noteShowing, subscribe, vetDevice } from './subscribe.ts';

export const push: Feature = {
  routes: {
    'GET /api/push/config': async ({ platform }) => ({
      vapidKey: (await vapidKeysOf(platform)).publicKey,
      hasFcm: firebaseConfigOf(platform.config) !== undefined,
    }),

    async 'GET /api/push/firebase-config'({ platform }) {
      const config = firebaseConfigOf(platform.config);
      if (!config) throw refusal('push.fcmConfigNotFound');
      return config;
    },

    async 'POST /api/push/subscribe'({ platform, request, actor, body, write }) {
      const host = URL.parse(`https://${request.headers.host}`)?.host ?? 'localhost';
      const device = { ...(await vetDevice(platform, body)), host };
      await write(async (tx) => {
        await subscribe(tx, actor, device);
        if (body.timeZone) await saveSettings(tx, actor.userId, { timeZone: body.timeZone });
      });
      return { via: transportOf(device) };
    },

    async 'DELETE /api/push/subscribe'({ actor, write }) {
      await write(({ db }) =>
        db.deleteFrom('pushSubscriptions').where('sessionId', '=', actor.sessionId).execute(),
      );
      return {};
    },

    'POST /api/push/test': (call) => sendTest(call, call.query.mode === 'browser'),

    'GET /api/push/debug': async ({ platform, read }) => ({
      hasFcm: firebaseConfigOf(platform.config) !== undefined,
      ...(await read(describeSubscriptions)),
    }),
  },
  commands: {
    async 'conversation:showing'({ platform, tenantId, connection }, { groupId }) {
      await platform.rateLimits.spend(rates.requestsPerUser, `${tenantId}:${connection.userId}`);
      await platform.database.transact(tenantId, (tx) =>
        noteShowing(tx, connection.sessionId, groupId),
      );
      return {};
    },
  },
  on: {
    async tenantCreated({ db }) {
      await db.insertInto('pushProgress').defaultValues().execute();
    },
    async messagesPosted(tx, { messages }) {
      if (messages.some((message) => !message.system)) noteMessages(tx);
    },
    async userErased({ db }, { userId }) {
      await db.deleteFrom('pushSubscriptions').where('userId', '=', userId).execute();
    },
  },
  jobs: [dispatch],
};

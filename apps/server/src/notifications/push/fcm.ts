import { Agent } from 'node:https';
import type { FirebaseConfig } from '@rookery/protocol';
import type { Credential } from 'firebase-admin/app';
import type { Message } from 'firebase-admin/messaging';
import { type Config, perNode } from '../../platform/index.ts';
import {
  codeOf,
  linkOf,
  type Push,
  type PushResponse,
  type PushService,
  secondsOf,
  TIMEOUT_MS,
} from './service.ts';

declare module '../../platform/outbound.ts' {
  interface Outbound {
    /**
     * Tests replace Google here, since the SDK fixes its addresses and its sign-in ignores the
     * agent.
     */
    google?: { httpAgent: Agent; credential: Credential };
  }
}

/** `invalid-argument` is also what a bad message gets, so it says nothing of the token. */
const outcomes: Partial<Record<string, PushResponse['outcome']>> = {
  'messaging/registration-token-not-registered': 'gone',
  'messaging/invalid-registration-token': 'gone',
  'messaging/invalid-argument': 'refused',
};

/** The SDK may be waiting out a `Retry-After`, which it does for up to a minute. */
const TOO_SLOW: PushResponse = { outcome: 'busy', fault: 'TimeoutError', retryAfterSeconds: 60 };

/** Returns the settings that browsers need, if FCM is set up. */
export function firebaseConfigOf(config: Config): FirebaseConfig | undefined {
  const {
    FIREBASE_API_KEY: apiKey,
    FIREBASE_PROJECT_ID: projectId,
    FIREBASE_MESSAGING_SENDER_ID: messagingSenderId,
    FIREBASE_APP_ID: appId,
    FIREBASE_VAPID_KEY: vapidKey,
  } = config;
  return config.FIREBASE_SERVICE_ACCOUNT &&
    apiKey &&
    projectId &&
    messagingSenderId &&
    appId &&
    vapidKey
    ? { apiKey, projectId, messagingSenderId, appId, vapidKey }
    : undefined;
}

/** Our service worker shows it, with sound, exactly as it shows a Web Push. */
function messageOf(push: Push): Message {
  const { title, body, tag } = push.payload;
  return {
    token: push.device.address,
    data: { payload: JSON.stringify(push.payload) },
    android: { priority: 'high' },
    webpush: {
      headers: { Urgency: 'high', TTL: String(push.ttlSeconds) },
      fcmOptions: { link: linkOf(push) },
      ...(push.isDeclarative && { notification: { title, body, tag, silent: false } }),
    },
  };
}

/** The SDK is large, so a node loads it with its first push by FCM. */
export const fcmService = perNode(async ({ config, outbound }): Promise<PushService> => {
  if (!config.FIREBASE_SERVICE_ACCOUNT) {
    return async () => ({ outcome: 'refused', fault: 'FCM is not set up' });
  }
  const { cert, initializeApp } = await import('firebase-admin/app');
  const { FirebaseMessagingError, getMessaging } = await import('firebase-admin/messaging');
  const google = outbound.google ?? {
    httpAgent: new Agent({ keepAlive: true }),
    credential: cert(JSON.parse(config.FIREBASE_SERVICE_ACCOUNT)),
  };
  const options = { ...google, projectId: config.FIREBASE_PROJECT_ID };
  const messaging = getMessaging(initializeApp(options, crypto.randomUUID()));

  async function send(push: Push): Promise<PushResponse> {
    try {
      await messaging.send(messageOf(push));
      return { outcome: 'sent' };
    } catch (error) {
      const fault = codeOf(error);
      const reply = error instanceof FirebaseMessagingError ? error.httpResponse : undefined;
      const retryAfterSeconds = secondsOf(reply?.headers['retry-after']);
      const isFinal = reply !== undefined && reply.status < 500 && reply.status !== 429;
      return {
        outcome: outcomes[fault] ?? (isFinal ? 'refused' : 'busy'),
        fault,
        retryAfterSeconds,
      };
    }
  }

  // The SDK retries by itself for minutes, and a tenant's other pushes would wait. Should it get
  // through after all, the repeat replaces it on the device.
  return (push) =>
    new Promise((resolve) => {
      const late = setTimeout(resolve, TIMEOUT_MS, TOO_SLOW);
      void send(push)
        .then(resolve)
        .finally(() => clearTimeout(late));
    });
});

import { createDecipheriv, createECDH, createPublicKey, hkdfSync, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import type { IncomingHttpHeaders } from 'node:http';
import { Agent, createServer } from 'node:https';
import { buffer } from 'node:stream/consumers';
import { getCACertificates, setDefaultCACertificates } from 'node:tls';
import type { PushPayload } from '@rookery/protocol';
import { jwtVerify } from 'jose';
import { generate } from 'selfsigned';
import type { Outbound } from '../platform/outbound.ts';

const PUSH_HOST = 'push.test';
const FCM_HOST = 'fcm.googleapis.com';
const LOOPBACK = '127.0.0.1';
const ACCESS_TOKEN = 'an-access-token';
const MOST_BYTES = 4096;

export const firebaseEnv = {
  FIREBASE_API_KEY: 'an-api-key',
  FIREBASE_PROJECT_ID: 'a-project',
  FIREBASE_MESSAGING_SENDER_ID: '1234',
  FIREBASE_APP_ID: '1:1234:web:abcd',
  FIREBASE_VAPID_KEY: 'a-vapid-key',
  FIREBASE_SERVICE_ACCOUNT: JSON.stringify({
    project_id: 'a-project',
    client_email: 'sender@a-project.example',
    private_key: 'opens nothing',
  }),
};

interface Answer {
  status: number;
  retryAfter?: string;
  /** FCM's own code, such as `UNREGISTERED`. */
  errorCode?: string;
  /** The answer waits for this. */
  after?: Promise<unknown>;
}

export interface Phone {
  /** The body for `POST /api/push/subscribe`. */
  subscription: object;
  /** What the service took, as the service worker would read it. */
  pushes: PushPayload[];
  /** Every request that passed the service's checks, with Web Push's headers or FCM's message. */
  requests: object[];
  /** How to answer the next requests, one each. After these it takes them. */
  answers: Answer[];
}

interface Receiver extends Phone {
  open(headers: IncomingHttpHeaders, body: Buffer): Promise<[object, PushPayload]>;
}

export interface PushServices {
  /** Leads the two services' names, and nothing else, to this server. */
  outbound: Outbound;
  port: number;
  connections: number;
  webPushPhone(vapidKey: string): Phone;
  fcmPhone(): Phone;
  close(): void;
}

function check(holds: unknown, rule: string): asserts holds {
  if (!holds) throw new Error(rule);
}

/** RFC 8291, written apart from the library that encrypts. */
function decrypt(body: Buffer, own: ReturnType<typeof createECDH>, auth: Buffer): PushPayload {
  const [salt, theirs, sealed] = [body.subarray(0, 16), body.subarray(21, 86), body.subarray(86)];
  const info = Buffer.concat([Buffer.from('WebPush: info\0'), own.getPublicKey(), theirs]);
  const secret = Buffer.from(hkdfSync('sha256', own.computeSecret(theirs), auth, info, 32));
  const derive = (what: string, bytes: number): Buffer =>
    Buffer.from(hkdfSync('sha256', secret, salt, `Content-Encoding: ${what}\0`, bytes));
  const cipher = createDecipheriv('aes-128-gcm', derive('aes128gcm', 16), derive('nonce', 12));
  cipher.setAuthTag(sealed.subarray(-16));
  const padded = Buffer.concat([cipher.update(sealed.subarray(0, -16)), cipher.final()]);
  return JSON.parse(padded.subarray(0, padded.lastIndexOf(2)).toString());
}

/** RFC 8292: signed by the key that the phone subscribed with, for this service, for a day at most. */
async function checkVapid(header: string, vapidKey: string, audience: string): Promise<void> {
  const [, token = '', key] = /^vapid t=(\S+), k=(\S+)$/.exec(header) ?? [];
  check(key === vapidKey, 'The VAPID key is not that of the subscription');
  const point = Buffer.from(vapidKey, 'base64url');
  const [x, y] = [point.subarray(1, 33), point.subarray(33)].map((half) =>
    half.toString('base64url'),
  );
  const signer = createPublicKey({ format: 'jwk', key: { kty: 'EC', crv: 'P-256', x, y } });
  const { payload } = await jwtVerify(token, signer, { audience, algorithms: ['ES256'] });
  check(Number(payload.exp) <= Date.now() / 1000 + 86_400, 'The signature lasts too long');
  check(/^(mailto:|https:\/\/)/.test(payload.sub ?? ''), 'The subject is no contact');
}

function webPushReceiver(endpoint: string, vapidKey: string): Receiver {
  const own = createECDH('prime256v1');
  const auth = randomBytes(16);
  const keys = { p256dh: own.generateKeys('base64url'), auth: auth.toString('base64url') };
  return {
    ...{ subscription: { endpoint, keys }, pushes: [], requests: [], answers: [] },
    async open(headers, body) {
      await checkVapid(headers.authorization ?? '', vapidKey, new URL(endpoint).origin);
      check(headers['content-encoding'] === 'aes128gcm', 'The encoding is unknown');
      check(/^\d+$/.test(String(headers.ttl)), 'TTL is required');
      check(/^([\w-]{4}){1,8}$/.test(String(headers.topic)), 'The topic is not base64url');
      check(body.length <= MOST_BYTES, 'The payload is too large');
      return [headers, decrypt(body, own, auth)];
    },
  };
}

function fcmReceiver(fcmToken: string): Receiver {
  return {
    ...{ subscription: { fcmToken }, pushes: [], requests: [], answers: [] },
    async open(headers, body) {
      const { message } = JSON.parse(body.toString());
      check(headers.authorization === `Bearer ${ACCESS_TOKEN}`, 'The access token is wrong');
      check(
        Object.values(message.data).every((value) => typeof value === 'string'),
        'Data must be strings',
      );
      check(
        Buffer.byteLength(JSON.stringify(message.data)) <= MOST_BYTES,
        'The message is too big',
      );
      check(
        message.webpush.fcm_options?.link ?? message.webpush.fcmOptions.link,
        'There is no link',
      );
      return [message, JSON.parse(message.data.payload)];
    },
  };
}

function fcmBody({ status, errorCode }: Answer): string {
  const details = [{ '@type': 'type.googleapis.com/google.firebase.fcm.v1.FcmError', errorCode }];
  return JSON.stringify(errorCode ? { error: { code: status, details } } : { name: 'messages/1' });
}

/** A Web Push service and FCM on one loopback port, over TLS that this process then trusts. */
export async function startPushServices(): Promise<PushServices> {
  const altNames = [PUSH_HOST, FCM_HOST].map((value) => ({ type: 2 as const, value }));
  const { cert, private: key } = await generate(
    [{ name: 'commonName', value: randomBytes(8).toString('hex') }],
    {
      keyType: 'ec',
      algorithm: 'sha256',
      extensions: [{ name: 'subjectAltName', altNames }],
    },
  );
  const trusted = getCACertificates();
  setDefaultCACertificates([cert]);

  const receivers = new Map<string | undefined, Receiver>();
  async function take(
    path: string | undefined,
    headers: IncomingHttpHeaders,
    body: Buffer,
  ): Promise<Answer> {
    const isFcm = path === `/v1/projects/${firebaseEnv.FIREBASE_PROJECT_ID}/messages:send`;
    const receiver = receivers.get(isFcm ? JSON.parse(body.toString()).message.token : path);
    if (!receiver) return { status: 404, errorCode: 'UNREGISTERED' };
    const [request, payload] = await receiver.open(headers, body);
    receiver.requests.push(request);
    const answer = receiver.answers.shift() ?? { status: isFcm ? 200 : 201 };
    await answer.after;
    if (answer.status < 300) receiver.pushes.push(payload);
    return answer;
  }
  const server = createServer({ cert, key }, async (request, response) => {
    const answer = await take(request.url, request.headers, await buffer(request)).catch(
      (error): Answer => {
        console.error(error);
        return { status: 400, errorCode: 'INVALID_ARGUMENT' };
      },
    );
    if (answer.retryAfter) response.setHeader('retry-after', answer.retryAfter);
    response.writeHead(answer.status, { 'content-type': 'application/json' }).end(fcmBody(answer));
  });
  await once(server.listen(0, LOOPBACK), 'listening');
  const address = server.address();
  check(address && typeof address === 'object', 'The server has no port');

  const { port } = address;
  function register(name: string, receiver: Receiver): Phone {
    receivers.set(name, receiver);
    return receiver;
  }
  const services: PushServices = {
    port,
    connections: 0,
    outbound: {
      resolve: async (name) => (name === PUSH_HOST ? [{ address: LOOPBACK, family: 4 }] : []),
      mayReach: (to) => to === LOOPBACK,
      google: {
        // An agent's own options outrank the request's, so every call lands here.
        httpAgent: new Agent({ host: LOOPBACK, port, servername: FCM_HOST }),
        credential: {
          getAccessToken: async () => ({ access_token: ACCESS_TOKEN, expires_in: 3600 }),
        },
      },
    },
    webPushPhone(vapidKey) {
      const path = `/send/${randomBytes(24).toString('hex')}`;
      return register(path, webPushReceiver(`https://${PUSH_HOST}:${port}${path}`, vapidKey));
    },
    fcmPhone() {
      const token = randomBytes(60).toString('base64url');
      return register(token, fcmReceiver(token));
    },
    close() {
      server.close().closeAllConnections();
      setDefaultCACertificates(trusted);
    },
  };
  server.on('connection', () => services.connections++);
  return services;
}

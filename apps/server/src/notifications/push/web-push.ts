import { LRUCache } from 'lru-cache';
import { Pool } from 'undici';
import { generateRequestDetails, getVapidHeaders } from 'web-push';
import { type Config, NotPublic, perNode, vapidKeysOf, vetHost } from '../../platform/index.ts';
import {
  codeOf,
  linkOf,
  type Push,
  type PushResponse,
  type PushService,
  secondsOf,
  TIMEOUT_MS,
} from './service.ts';

/** A service's address is looked up and vetted anew after this long. */
const POOL_MS = 300_000;
/** A signature lasts 12 hours, and Apple asks for a new one no more than hourly. */
const SIGNATURE_MS = 6 * 3_600_000;

/** Apple refuses a placeholder, so the contact is the site itself wherever it has a real name. */
function subjectOf({ MAIL_FROM, ADMIN_EMAIL }: Config, host: string): string {
  return /(^|\.)localhost(:|$)/.test(host)
    ? `mailto:${MAIL_FROM ?? ADMIN_EMAIL}`
    : `https://${host}`;
}

function bodyOf(push: Push): string {
  const { title, body, tag } = push.payload;
  const notification = { title, body, tag, navigate: linkOf(push) };
  return JSON.stringify({
    ...push.payload,
    ...(push.isDeclarative && { web_push: 8030, notification }),
  });
}

function outcomeOf(status: number): PushResponse['outcome'] {
  if (status === 404 || status === 410) return 'gone';
  return status === 408 || status === 429 || status >= 500 ? 'busy' : 'refused';
}

/**
 * web-push encrypts and signs. The request goes through undici, because the endpoint is the
 * client's to choose: it needs a vetted address, a deadline and a bound on the reply.
 */
export const webPushService = perNode(async (platform): Promise<PushService> => {
  const { publicKey, privateKey } = await vapidKeysOf(platform);
  const pools = new LRUCache<string, Pool>({
    max: 100,
    ttl: POOL_MS,
    ignoreFetchAbort: true,
    fetchMethod: async (origin) =>
      new Pool(origin, { connect: { lookup: await vetHost(platform.outbound, new URL(origin)) } }),
    dispose: (pool) => void pool.close(),
  });
  const signatures = new LRUCache<string, string>({
    max: 2000,
    ttl: SIGNATURE_MS,
    memoMethod(key) {
      const [audience = '', subject = ''] = key.split(' ');
      return getVapidHeaders(audience, subject, publicKey, privateKey, 'aes128gcm').Authorization;
    },
  });

  async function post(push: Push): Promise<PushResponse> {
    const { address: endpoint, keys, host } = push.device;
    const { origin, pathname, search } = new URL(endpoint);
    if (!keys) throw new TypeError('Web Push needs keys');
    const pool = await pools.forceFetch(origin);
    const { headers, body } = generateRequestDetails({ endpoint, keys }, bodyOf(push), {
      TTL: push.ttlSeconds,
      urgency: 'high',
      // The service keeps only the last of a topic. Apple takes only whole groups of base64.
      topic: push.payload.tag.padEnd(24, '_'),
    });
    const Authorization = signatures.memo(`${origin} ${subjectOf(platform.config, host)}`);
    const reply = await pool.request({
      method: 'POST',
      path: pathname + search,
      headers: { ...headers, Authorization },
      body,
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    await reply.body.dump();
    if (reply.statusCode < 300) return { outcome: 'sent' };
    return {
      outcome: outcomeOf(reply.statusCode),
      fault: `HTTP ${reply.statusCode}`,
      retryAfterSeconds: secondsOf(reply.headers['retry-after']),
    };
  }

  return (push) =>
    post(push).catch((error) => ({
      outcome: error instanceof NotPublic ? 'refused' : 'busy',
      fault: codeOf(error),
    }));
});

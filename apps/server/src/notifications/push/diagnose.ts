import { type ReplyOf, rates } from '@rookery/protocol';
import { phraseOf, type SignedIn, type Tx, word } from '../../platform/index.ts';
import { recordAttempts, sendPush } from './send.ts';
import { type Device, type PushResponse, transportOf } from './service.ts';

type TestResult = ReplyOf<'POST /api/push/test'>;
type Debug = ReplyOf<'GET /api/push/debug'>;

function explain({ outcome, fault }: PushResponse): string {
  return {
    sent: "The push service took it. If nothing appears, check Do Not Disturb and this device's notification settings for the app or browser.",
    gone: 'The push service no longer knows this device. Turn notifications off and on again.',
    refused: `The push service refused it (${fault}). Turn notifications off and on again, and tell an admin if that does not help.`,
    busy: `The push service is busy or out of the server's reach (${fault}). Try again in a minute.`,
  }[outcome];
}

/** A test bypasses the queue and quiet hours, so that the answer is the push service's own. */
export async function sendTest(
  { platform, tenant, actor, read, write }: SignedIn,
  isDeclarative: boolean,
): Promise<TestResult> {
  await platform.rateLimits.spend(rates.testPushesPerUser, `${tenant.id}:${actor.userId}`);
  const device = await read(({ db }) =>
    db
      .selectFrom('pushSubscriptions')
      .select(['address', 'keys', 'host'])
      .where('sessionId', '=', actor.sessionId)
      .executeTakeFirst(),
  );
  if (!device) {
    return {
      outcome: 'unsubscribed',
      explanation: 'This device is not subscribed. Turn notifications off and on again.',
    };
  }
  const payload = {
    id: Date.now(),
    title: tenant.name,
    body: word(phraseOf('push.testBody')),
    url: '/settings/notifications',
    tag: 'test',
  };
  const attempt = await sendPush(platform, { device, payload, ttlSeconds: 60, isDeclarative });
  await write((tx) => recordAttempts(tx, [attempt]));
  return { outcome: attempt.outcome, explanation: explain(attempt) };
}

/** Whoever holds a whole address can push to it, so even of a short one only a little shows. */
function hintOf({ address, keys }: Omit<Device, 'host'>): string {
  const tail = address.length > 24 ? address.slice(-6) : '';
  return `${keys ? new URL(address).hostname : 'FCM'} …${tail}`;
}

export async function describeSubscriptions({ db }: Tx): Promise<Omit<Debug, 'hasFcm'>> {
  const [rows, { waiting }] = await Promise.all([
    db
      .selectFrom('pushSubscriptions')
      .innerJoin('sessions', 'sessions.id', 'sessionId')
      .select([
        'sessionId',
        'sessions.userId',
        'device',
        'address',
        'keys',
        'lastTriedAt',
        'lastFault',
      ])
      .orderBy('sessions.userId')
      .orderBy('sessionId')
      .execute(),
    db
      .selectFrom('pushOutbox')
      .select((eb) => eb.fn.countAll<number>().as('waiting'))
      .whereRef('upToId', '>', 'afterId')
      .executeTakeFirstOrThrow(),
  ]);
  const subscriptions = rows.map(({ address, keys, lastTriedAt, ...rest }) => ({
    ...rest,
    via: transportOf({ keys }),
    hint: hintOf({ address, keys }),
    lastTriedAt: lastTriedAt?.toISOString() ?? null,
  }));
  return { waiting, subscriptions };
}

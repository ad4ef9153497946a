import { ok } from 'node:assert/strict';
import { mention } from '@rookery/protocol';
import type { Channel } from '../../channels.ts';
import { callApi } from '../../http.ts';
import { inTurn, pickFrom } from '../../pace.ts';
import { plainText } from '../../text.ts';
import type { BenchCase } from '../bench-case.ts';
import { startProduct } from '../contenders.ts';
import { countOn } from '../counting/count-on.ts';
import { digestBulkLoad } from '../postgres.ts';

const ONLINE = 10;
const NAMED = 50;

/** Seeded people share their names, and a typed name mentions only someone who has it alone. */
async function giveOwnNames({ url, tokens }: Channel): Promise<string[]> {
  const names = [];
  for (const [at, token] of tokens.slice(-NAMED).entries()) {
    const displayName = `Coach ${at + 1}`;
    await callApi({ url, token }, 'PATCH /api/profile', { displayName });
    names.push(displayName);
  }
  return names;
}

/** Every message has an `@`: a person picked from the list, a typed name and an address in turn. */
export const mentions: BenchCase = {
  name: 'mentions',
  about: 'Mentions and addresses against plain text, in a channel of 5,000 with 10 sending',
  targets: { 'messages/s': { atLeast: 0.8 } },
  sides: { product: 'with an @', baseline: 'plain' },
  async prepare(bench) {
    const product = await startProduct(bench, { tenants: 1, users: bench.scaled(5000, NAMED) });
    const [channel] = product.channels;
    ok(channel?.userIds);
    const { userIds } = channel;
    const names = await giveOwnNames(channel);
    await digestBulkLoad(product);

    const openings = inTurn([
      () => mention(pickFrom(userIds)),
      () => `@${pickFrom(names)}`,
      () => `parent${pickFrom(userIds)}@example.org`,
    ]);
    const load = { sockets: ONLINE, senders: ONLINE };
    const text = (): string => `${openings.next().value()} ${plainText()}`;
    return {
      product: countOn(product, { ...load, text }),
      baseline: countOn(product, { ...load, text: plainText }),
    };
  },
};

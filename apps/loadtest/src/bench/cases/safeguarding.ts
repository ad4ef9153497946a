import { ok } from 'node:assert/strict';
import { callApi } from '../../http.ts';
import { plainText } from '../../text.ts';
import type { BenchCase, Measure } from '../bench-case.ts';
import { startProduct } from '../contenders.ts';
import { countOn } from '../counting/count-on.ts';
import { digestBulkLoad } from '../postgres.ts';

const ONLINE = 10;
const ADULTS = 10;

/** The adults are the newest members, which is the worst order for anything that searches for them. */
export const safeguarding: BenchCase = {
  name: 'safeguarding',
  about: 'Safeguarding on against off, in a channel of 1,000 who are nearly all minors',
  targets: { 'messages/s': { atLeast: 0.9 } },
  sides: { product: 'on', baseline: 'off' },
  async prepare(bench) {
    const users = bench.scaled(1000, ONLINE + ADULTS);
    const product = await startProduct(bench, { tenants: 1, users });
    const [channel] = product.channels;
    const [token] = channel?.tokens ?? [];
    ok(channel?.userIds && token);
    const admin = { url: channel.url, token };
    const birthDate = `${new Date().getUTCFullYear() - 14}-01-01`;
    for (const id of channel.userIds.slice(1, -ADULTS)) {
      await callApi(admin, `PATCH /api/users/${id}`, { birthDate });
    }
    await digestBulkLoad(product);

    const count = countOn(product, { sockets: ONLINE, senders: ONLINE, text: plainText });
    function withSetting(isOn: boolean): Measure {
      return async (seconds) => {
        await callApi(admin, 'PATCH /api/settings', { safeguarding: isOn });
        return count(seconds);
      };
    }
    return { product: withSetting(true), baseline: withSetting(false) };
  },
};

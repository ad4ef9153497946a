import { createECDH, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { createServer } from 'node:https';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loopbackFetch } from '@rookery/stack';
import { generate } from 'selfsigned';
import type { Channel } from '../../channels.ts';
import type { BenchCase } from '../bench-case.ts';
import { chatOn } from '../chat-against-relay.ts';
import { startProduct } from '../contenders.ts';

const PEOPLE = 300;
const ANSWER_MS = 1000;
const LOOPBACK = '127.0.0.1';

interface SlowService {
  origin: string;
  certificateFile: string;
  taken: number;
  stop(): Promise<void>;
}

async function startSlowService(dir: string): Promise<SlowService> {
  const { cert, private: key } = await generate([{ name: 'commonName', value: LOOPBACK }], {
    keyType: 'ec',
    algorithm: 'sha256',
    extensions: [{ name: 'subjectAltName', altNames: [{ type: 7, ip: LOOPBACK }] }],
  });
  const certificateFile = join(dir, 'push-service.pem');
  await writeFile(certificateFile, cert);
  const server = createServer({ cert, key }, (request, response) => {
    request.resume();
    service.taken++;
    setTimeout(() => response.writeHead(201).end(), ANSWER_MS);
  });
  await once(server.listen(0, LOOPBACK), 'listening');
  const address = server.address();
  if (typeof address !== 'object' || !address) throw new Error('The push service has no port');
  const service = {
    origin: `https://${LOOPBACK}:${address.port}`,
    certificateFile,
    taken: 0,
    stop: async () => server.close().closeAllConnections(),
  };
  return service;
}

/** Subscribes everyone at the service, or without one unsubscribes them. */
async function setSubscriptions(channels: Channel[], service?: SlowService): Promise<void> {
  const keys = {
    p256dh: createECDH('prime256v1').generateKeys('base64url'),
    auth: randomBytes(16).toString('base64url'),
  };
  for (const { url, tokens } of channels) {
    for (const [at, token] of tokens.entries()) {
      const response = await loopbackFetch(`${url}/api/push/subscribe`, {
        method: service ? 'POST' : 'DELETE',
        headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
        body: service && JSON.stringify({ endpoint: `${service.origin}/${at}`, keys }),
      });
      const reply = await response.text();
      if (!response.ok) throw new Error(`A subscription could not be changed: ${reply}`);
    }
  }
}

/** Subscribing anew each round leaves no push for the baseline's, and no device resting in ours. */
export const slowPush: BenchCase = {
  name: 'slow-push',
  about: 'One channel of 300, all subscribed at a push service that takes 1 s, against none',
  targets: { 'messages/s': { atLeast: 0.8 } },
  // Longer than the 10 s that a device rests between two pushes.
  plan: { rounds: 3, seconds: 12 },
  async prepare(bench) {
    const service = await bench.own(startSlowService(bench.dir));
    const product = await startProduct(
      bench,
      { tenants: 1, users: PEOPLE },
      {
        entry: fileURLToPath(new URL('../loopback-node.ts', import.meta.url)),
        env: { NODE_EXTRA_CA_CERTS: service.certificateFile },
      },
    );
    const chat = chatOn(product, { sockets: PEOPLE, senders: 100 });
    return {
      baseline: chat,
      async product(seconds) {
        await setSubscriptions(product.channels, service);
        service.taken = 0;
        const figures = await chat(seconds);
        // The first push leaves within about 3 s, so a shorter warm-up may see none.
        if (seconds >= 5 && service.taken === 0) throw new Error('No push was sent');
        console.error(`slow-push: the service took ${service.taken} pushes`);
        await setSubscriptions(product.channels);
        return figures;
      },
    };
  },
};

import { once } from 'node:events';
import { connect } from 'node:net';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { ownNode } from '../testing/index.ts';

test.runIf(process.platform === 'linux')(
  'a node lets many connections in at each turn of its event loop',
  async () => {
    const { port } = await ownNode();
    let answered = 0;
    for (let n = 0; n < 200; n++) {
      const socket = connect(port, '127.0.0.1').end('not HTTP\r\n\r\n');
      void once(socket.resume(), 'close').then(() => answered++);
    }
    let turns = 0;
    for (; answered < 200; turns++) await nextTurn();
    expect(turns).toBeLessThan(100);
  },
);

test('a second node cannot share the port of the first', async () => {
  const first = await ownNode();
  await expect(ownNode({ ...first.env, PORT: String(first.port) })).rejects.toThrow('EADDRINUSE');
});

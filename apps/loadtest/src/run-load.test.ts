import { once } from 'node:events';
import { createServer } from 'node:http';
import { Server } from 'socket.io';
import { expect, onTestFinished, test } from 'vitest';
import { faultsOf, htmlReport, runLoad, warningsOf } from './index.ts';

const NO_FAULTS = { missing: 0, repeated: 0, outOfOrder: 0, misdelivered: 0, unacknowledged: 0 };

/**
 * A real Socket.IO server with a log. The socket whose token is `victim` gets what
 * `tamper(event, log, socket)` returns in place of each event; `refuse` can answer a send.
 */
async function loadAgainst({ tamper = (event) => [event], refuse = () => undefined }, load = {}) {
  const http = createServer();
  const io = new Server(http, { transports: ['websocket'] });
  const log = [];
  io.use(({ handshake }, next) =>
    next(handshake.auth.token === 'expired' ? new Error('Sign in again') : undefined),
  );
  io.on('connection', (socket) => {
    socket.emit('events', log.slice(socket.handshake.auth.cursor ?? log.length));
    socket.emit('ready', { cursor: log.length });
    socket.on('message:send', (body, acknowledge) => {
      const refusal = refuse(log);
      if (refusal) return refusal === 'silence' || acknowledge({ error: refusal });
      const earlier = log.find(({ data }) => data.clientId === body.clientId);
      if (earlier) return acknowledge({ message: earlier.data });
      const seq = log.length + 1;
      const event = { seq, type: 'message:new', data: { id: seq, ...body } };
      log.push(event);
      for (const each of io.of('/').sockets.values()) {
        const isVictim = each.handshake.auth.token === 'victim';
        each.emit('events', isVictim ? tamper(event, log, each) : [event]);
      }
      acknowledge({ message: event.data });
    });
  });
  await once(http.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => io.close());

  const { tokens = ['victim', 'b', 'c'], channels = 1, ...rest } = load;
  const channel = { url: `http://club.localhost:${http.address().port}`, groupId: 1, tokens };
  return runLoad({
    channels: Array(channels).fill(channel),
    sockets: 3,
    senders: 4,
    seconds: 0.1,
    patienceMs: 1500,
    ...rest,
  });
}

const onSecond = (change) => ({
  tamper: (event, log, socket) => (event.seq === 2 ? change(event, log, socket) : [event]),
});

test('a sound server delivers every message to every socket', async () => {
  const report = await loadAgainst({});
  expect(report).toMatchObject({ ...NO_FAULTS, deliveries: report.messages * 3 });
  expect(report.messages).toBeGreaterThanOrEqual(4);
  expect(report.p50Ms).toBeGreaterThan(0);
  expect(faultsOf(report)).toBeUndefined();
});

test('one delivery lost to one socket is found', async () => {
  const report = await loadAgainst(onSecond(() => []));
  expect(report).toMatchObject({ ...NO_FAULTS, missing: 1 });
  expect(faultsOf(report)).toBe('Delivery was faulty: 1 missing.');
});

test('a repeat is found', async () => {
  const report = await loadAgainst(onSecond((event) => [event, event]));
  expect(report).toMatchObject({ ...NO_FAULTS, repeated: 1 });
});

test('two messages that change places are found', async () => {
  const tamper = (event, log) => ({ 2: [], 3: [event, log[1]] })[event.seq] ?? [event];
  expect(await loadAgainst({ tamper })).toMatchObject({ ...NO_FAULTS, outOfOrder: 1 });
});

test('a frame that only looks like the one the others got is read for itself', async () => {
  const report = await loadAgainst(
    onSecond((event, log) => [
      { ...event, data: { ...event.data, clientId: log[0].data.clientId } },
    ]),
  );
  expect(report).toMatchObject({ ...NO_FAULTS, repeated: 1, missing: 1 });
});

test("a message in another channel's socket is found", async () => {
  const report = await loadAgainst({}, { channels: 2, sockets: 2 });
  expect(report).toMatchObject({ missing: 0, repeated: 0 });
  expect(report.misdelivered).toBeGreaterThan(0);
});

test('a socket that is cut off resumes, and its unanswered message is sent once', async () => {
  const report = await loadAgainst(
    onSecond((_event, _log, socket) => {
      socket.disconnect(true);
      return [];
    }),
  );
  expect(report).toMatchObject({ ...NO_FAULTS, reconnects: 1 });
});

test('a rate limit is waited out and counted', async () => {
  const refusals = [{ code: 'RATE_LIMITED', message: 'Slow down', retryAfter: 0.05 }];
  const report = await loadAgainst({ refuse: () => refusals.pop() });
  expect(report).toMatchObject({ ...NO_FAULTS, rateLimited: 1 });
});

test('a send that is never answered is a fault', async () => {
  const refusals = ['silence'];
  const report = await loadAgainst({ refuse: () => refusals.pop() });
  expect(report).toMatchObject({ ...NO_FAULTS, unacknowledged: 1 });
});

test("a refusal ends the run with the server's reason", async () => {
  const refuse = () => ({ code: 'READ_ONLY', message: 'Only admins post here' });
  await expect(loadAgainst({ refuse })).rejects.toThrow('Only admins post here');
  await expect(loadAgainst({}, { tokens: ['expired'] })).rejects.toThrow('Sign in again');
});

test("workers check each other's messages, and a loss to one of them is found", async () => {
  const report = await loadAgainst(
    onSecond(() => []),
    { workers: 2 },
  );
  expect(report).toMatchObject({
    ...NO_FAULTS,
    workers: 2,
    missing: 1,
    deliveries: report.messages * 3 - 1,
  });
});

test('at a fixed rate, messages leave although none has been answered', async () => {
  const report = await loadAgainst(
    { refuse: () => 'silence' },
    { senders: 1, rate: 100, patienceMs: 1500 },
  );
  expect(report).toMatchObject({ messages: 0, unacknowledged: 10 });
});

test('the page shows plots, faults, and a warning when the generator is the bottleneck', async () => {
  const report = { ...(await loadAgainst({})), generatorBusyPercent: 40, sendLagP99Ms: 0 };
  expect(warningsOf(report)).toEqual([]);
  const page = htmlReport({ ...report, generatorBusyPercent: 97, repeated: 2 });
  expect(page).toContain('The generator is the bottleneck');
  expect(page).toContain('2 repeated');
  expect(page.match(/<polyline[^>]* points="[\d., ]+"/g)).toHaveLength(6);
});

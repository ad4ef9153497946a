import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer, get, request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { afterAll, expect, test } from 'vitest';
import { loopbackAgent, loopbackFetch, startCaddy } from '../index.ts';

const upstreams = [0, 1, 2].map((index) =>
  createServer((received, response) => {
    const { headers } = received;
    received.resume().on('end', () => response.end(JSON.stringify({ index, headers })));
  }),
);
await Promise.all(upstreams.map((server) => once(server.listen(0, '127.0.0.1'), 'listening')));
const dir = await mkdtemp(join(tmpdir(), 'rookery-caddy-'));
const caddy = await startCaddy({ dir, upstreams: upstreams.map((each) => each.address().port) });
const url = `http://club.localhost:${caddy.port}`;

afterAll(async () => {
  await caddy.stop();
  for (const server of upstreams) server.close();
  await rm(dir, { recursive: true });
});

async function whoAnswers(times) {
  const indexes = [];
  while (indexes.length < times) indexes.push((await (await loopbackFetch(url)).json()).index);
  return indexes.sort();
}

test('requests go to each node in turn', async () => {
  expect(await whoAnswers(6)).toEqual([0, 0, 1, 1, 2, 2]);
});

test("a node sees the tenant's host name", async () => {
  const [response] = await once(get(url, { agent: loopbackAgent }), 'response');
  expect((await json(response)).headers.host).toBe(`club.localhost:${caddy.port}`);
});

test('a form is sent as multipart', async () => {
  const response = await loopbackFetch(url, { method: 'POST', body: new FormData() });
  expect((await response.json()).headers['content-type']).toMatch(/^multipart\/form-data/);
});

test.each(['/metrics', '/metrics?x=1', '//metrics', '/%6detrics', '/internal/tls-ask'])(
  '%s is not passed on',
  async (path) => {
    const response = await loopbackFetch(url + path);
    expect(response.status).toBe(404);
    expect((await response.json()).error.code).toBe('NOT_FOUND');
  },
);

test('a body of 201 MiB is passed on, and one byte more is refused, announced or not', async () => {
  const most = 201 * 2 ** 20;
  const post = (headers) => request(url, { method: 'POST', agent: loopbackAgent, headers });
  async function answerTo(sending) {
    const [response] = await once(sending, 'response');
    const { error } = await json(response);
    sending.on('error', () => {}).destroy();
    return [response.statusCode, error?.code];
  }

  expect(await answerTo(post().end(Buffer.alloc(most)))).toEqual([200, undefined]);

  const announced = post({ 'content-length': most + 1, connection: 'close' });
  announced.flushHeaders();
  expect(await answerTo(announced)).toEqual([413, 'TOO_LARGE']);
  expect(await whoAnswers(3)).toEqual([0, 1, 2]);

  const chunked = post({ 'transfer-encoding': 'chunked' }).end(Buffer.alloc(most + 1));
  expect(await answerTo(chunked)).toEqual([413, 'TOO_LARGE']);
  await expect.poll(() => whoAnswers(3)).toEqual([0, 1, 2]);
});

test('the others answer for a node that is gone', async () => {
  upstreams[0].close().closeAllConnections();
  expect(new Set(await whoAnswers(6))).toEqual(new Set([1, 2]));
});

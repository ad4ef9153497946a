import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer, get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { afterAll, expect, test } from 'vitest';
import { loopbackAgent, loopbackFetch, startCaddy } from '../index.ts';

const upstreams = [0, 1, 2].map((index) =>
  createServer(({ headers }, response) => response.end(JSON.stringify({ index, headers }))),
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

test('the others answer for a node that is gone', async () => {
  await once(upstreams[0].close(), 'close');
  expect(new Set(await whoAnswers(6))).toEqual(new Set([1, 2]));
});

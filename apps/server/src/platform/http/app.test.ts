import { endpoints } from '@rookery/protocol';
import { loopbackFetch } from '@rookery/stack';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { Listener, newClub, refused, sharedNode } from '../../testing/index.ts';

const json = { 'content-type': 'application/json' };

test.each([
  ['broken JSON', json, '{"content":', 400, /valid JSON/],
  ['bytes that are not UTF-8', json, Buffer.from('{"content":"\xff"}', 'latin1'), 400, /UTF-8/],
  ['the wrong shape', json, '{"content":7}', 400, /^content: .*expected string/],
  ['a body past the limit', json, JSON.stringify({ content: 'x'.repeat(300_000) }), 413, /256 KB/],
  ['an unknown media type', { 'content-type': 'text/xml' }, '<a/>', 415, /application\/json/],
])('%s gets a failure that names the cause', async (_, headers, body, status, message) => {
  const { bea, channelId } = await newClub({ mirrors: false });

  const response = await bea.fetch(`/api/messages/group/${channelId}`, {
    method: 'POST',
    headers,
    body,
  });

  expect(response.status).toBe(status);
  expect(await response.json()).toEqual({
    error: { code: expect.any(String), message: expect.stringMatching(message) },
  });
});

test.each([
  ['/api/messages/1e99', 400],
  ['/api/messages/%E0%A4%A', 400],
  ['/api/nothing-here', 404],
  ['/internal/nothing-here', 404],
])('%s answers %i in the one shape of a failure', async (path, status) => {
  const response = await (await newClub({ mirrors: false })).bea.fetch(path);

  expect(response.status).toBe(status);
  expect(Object.keys((await response.json()).error)).toEqual(['code', 'message']);
});

test('an unknown host gets no tenant, but can ask after the health of the node', async () => {
  const url = `http://nobody.localhost:${(await sharedNode()).port}`;

  expect((await loopbackFetch(`${url}/api/workspace`)).status).toBe(404);
  expect((await loopbackFetch(`${url}/api/health`)).status).toBe(200);
  await refused(new Listener(url, {}).opened(), 'UNKNOWN_TENANT');
});

test('replies carry a strict content security policy and are not cached', async () => {
  const { headers } = await (await newClub({ mirrors: false })).bea.fetch('/api/sync');

  expect(headers.get('content-security-policy')).toContain("default-src 'self'");
  expect(headers.get('content-security-policy')).not.toContain('unsafe');
  expect(headers.get('x-content-type-options')).toBe('nosniff');
  expect(headers.get('cache-control')).toBe('no-store');
});

test('the OpenAPI document has every endpoint, with its schemas', async () => {
  const { paths } = await (
    await (await newClub({ mirrors: false })).bea.fetch('/api/openapi.json')
  ).json();

  for (const [route, { summary }] of Object.entries(endpoints)) {
    const [method, path] = route.replace(/:(\w+)/g, '{$1}').split(' ');
    expect(paths[path]?.[method.toLowerCase()]?.summary, route).toBe(summary);
  }
  const { schema } =
    paths['/api/messages/group/{groupId}'].post.requestBody.content['application/json'];
  expect(schema.properties.content.maxLength).toBe(10_000);
});

test('the reference pages serve the same document, as JSON and as YAML', async () => {
  const { bea } = await newClub({ mirrors: false });
  const textOf = async (path) => (await bea.fetch(path)).text();
  const document = JSON.parse(await textOf('/api/openapi.json'));
  expect(JSON.parse(await textOf('/api/docs/json'))).toEqual(document);
  expect(parse(await textOf('/api/docs/yaml'))).toEqual(document);
});

import { spawn } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { mention } from '@rookery/protocol';
import { loopbackFetch } from '@rookery/stack';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fromSlackText } from '../../chat/webhooks/slack-text.ts';
import { checkedApi, newClub, ownNode, Person, refused } from '../../testing/index.ts';

async function newBot({ api, url }) {
  const { bot, token } = await api('POST /api/bots', { body: { name: 'Scores' } });
  return { bot, as: new Person(url, { id: bot.id, email: '', token }) };
}

async function newHook({ api, url }, id) {
  const { path } = await api('PUT /api/groups/:id/webhook', {
    params: { id },
    body: { name: 'Weather' },
  });
  return (body, headers) => loopbackFetch(url + path, { method: 'POST', body, headers });
}

const json = { 'content-type': 'application/json' };

test('a bot posts with a token that is stored hashed, until that token is revoked', async () => {
  const { node, tenant, admin, bea, channelId } = await newClub();
  await refused(newBot(bea), 'FORBIDDEN');
  const { bot, as } = await newBot(admin);
  const params = { id: bot.id, tokenId: bot.tokens[0].id };
  const { token } = await admin.api('POST /api/bots/:id/tokens', {
    params,
    body: { label: 'Spare' },
  });
  const socket = await as.listen();
  await as.send(channelId, '2:1');
  expect((await bea.history(channelId)).at(-1)).toMatchObject({ userId: bot.id, content: '2:1' });
  const rows = await node.platform.database.read(tenant.id, ({ db }) =>
    db.selectFrom('apiTokens').selectAll().execute(),
  );
  expect(JSON.stringify(rows)).not.toContain(token.slice(-20));
  expect((await admin.api('GET /api/bots')).bots[0].tokens.map((one) => one.lastUsedAt)).toEqual([
    expect.any(String),
    null,
  ]);

  await admin.api('DELETE /api/bots/:id/tokens/:tokenId', { params });
  await socket.closed();
  await refused(as.send(channelId, '3:1'), 'UNAUTHENTICATED');
  expect((await checkedApi({ url: as.url, token })('GET /api/auth/me')).user).toMatchObject({
    isBot: true,
    role: 'member',
  });
});

test('deleting a bot ends its tokens and erases its messages and profile', async () => {
  const { admin, bea, channelId } = await newClub();
  const { bot, as } = await newBot(admin);
  await as.send(channelId, '2:1');
  await as.api('PATCH /api/profile', { body: { phone: '555 0100' } });
  await refused(admin.api('DELETE /api/bots/:id', { params: bea }), 'NOT_FOUND');
  await admin.api('DELETE /api/bots/:id', { params: bot });
  await refused(as.api('GET /api/sync'), 'UNAUTHENTICATED');
  expect((await bea.history(channelId)).at(-1).content).toBeNull();
  expect(await bea.api('GET /api/users/:id', { params: bot })).toMatchObject({
    user: { name: 'Deleted Bot' },
    phone: '',
  });
  expect((await admin.api('GET /api/bots')).bots).toEqual([]);
});

test('a token opens no other tenant, and no person can be given one', async () => {
  const [{ admin, bea }, other] = await Promise.all([newClub(), newClub()]);
  const { as } = await newBot(admin);
  await newBot(other.admin);
  const abroad = checkedApi({ url: other.url, token: as.token });
  await refused(abroad('GET /api/sync'), 'UNAUTHENTICATED');
  await as.api('GET /api/sync');
  await refused(abroad('GET /api/sync'), 'UNAUTHENTICATED');
  await refused(
    admin.api('POST /api/bots/:id/tokens', { params: { id: bea.id }, body: { label: 'Hers' } }),
    'NOT_FOUND',
  );
});

test("a webhook takes Slack's text in each way that clients send it", async () => {
  const { admin, bea, channelId } = await newClub();
  const post = await newHook(admin, channelId);
  const body = JSON.stringify({ text: 'Rain & wind, @Bea', channel: '#ignored' });
  for (const request of [
    [body, { ...json, origin: 'https://example.org' }],
    [body, { 'content-type': 'application/x-www-form-urlencoded' }],
    [body],
    [Buffer.from(body)],
    [new URLSearchParams({ payload: body })],
  ]) {
    expect(await (await post(...request)).text()).toBe('ok');
  }
  const posted = (await bea.history(channelId)).filter(({ system }) => !system);
  expect(posted.map(({ content }) => content)).toEqual(
    Array(5).fill(`Rain & wind, ${mention(bea.id)}`),
  );
  for (const bad of ['{}', '{"text":" "}', '{"text":', '{"text":"\\u0000"}']) {
    expect((await post(bad)).status).toBe(400);
  }
  expect((await bea.fetch('/api/groups', { method: 'POST', body })).status).toBe(415);
});

test('a webhook is for the managers who run a conversation, and its old address dies', async () => {
  const { admin, bea, chidi } = await newClub();
  const id = await admin.start('private', bea);
  await refused(newHook(bea, id), 'FORBIDDEN');
  await refused(newHook(admin, await bea.start('private', chidi)), 'NOT_FOUND');
  await refused(newHook(admin, await admin.start('direct', bea)), 'FORBIDDEN');
  const [old, current] = [await newHook(admin, id), await newHook(admin, id)];
  const statusOf = async (post) => (await post('{"text":"Hello"}', json)).status;
  expect([await statusOf(old), await statusOf(current)]).toEqual([404, 200]);
  expect((await admin.api('GET /api/groups/:id/webhook', { params: { id } })).webhook.name).toBe(
    'Weather',
  );
  await admin.api('DELETE /api/groups/:id/webhook', { params: { id } });
  expect(await statusOf(current)).toBe(404);
});

test.each([
  ['<https://example.org/?a=1&amp;b=2|Table [A]>', '[Table (A)](https://example.org/?a=1&b=2)'],
  ['*See <https://example.org>* ~not~ _this_', '**See https://example.org** ~~not~~ _this_'],
  ['**as is** `*code*` 2*3*4', '**as is** `*code*` 2*3*4'],
  ['<!here> &lt;b&gt; &amp;lt;', '@here <b> &lt;'],
])("Slack's %s reads %s", (text, ours) => {
  expect(fromSlackText(text)).toBe(ours);
});

test('the API reference names no other site, and lists the stream', async () => {
  const { bea } = await newClub({ mirrors: false });
  const page = await (await bea.fetch('/api/docs')).text();
  const files = [...page.matchAll(/(?:src|href)="([^"]+)"/g)].map(([, path]) => path);
  expect(files.length).toBeGreaterThan(2);
  for (const path of files) expect((await bea.fetch(path, { method: 'HEAD' })).status).toBe(200);
  expect((await (await bea.fetch('/api/docs/json')).json()).paths).toHaveProperty(['/api/stream']);
});

test('the example bot of the docs answers', async () => {
  const node = await ownNode({ APP_TYPE: 'selfhost', ADMIN_PASS: 'a password for the test' });
  const url = `http://127.0.0.1:${node.port}`;
  const body = { email: 'admin@rookery.local', password: node.env.ADMIN_PASS };
  const { user, token } = await checkedApi({ url })('POST /api/auth/login', { body });
  const admin = new Person(url, { ...user, token });
  const { bot, as } = await newBot(admin);
  const [{ id: channelId }] = (await admin.api('GET /api/sync')).groups;

  const docs = await readFile(new URL('../../../../../docs/bots.md', import.meta.url), 'utf8');
  const [, source] = /```js\n(.*?)```/s.exec(docs);
  const program = spawn(process.execPath, ['--input-type=module', '--eval', source], {
    env: { ROOKERY_URL: url, ROOKERY_TOKEN: as.token },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => void program.kill());
  await vi.waitUntil(() => program.stdout.read(), { timeout: 20_000 });
  const { id } = await admin.send(channelId, '!toss');
  await expect
    .poll(async () => (await admin.history(channelId)).at(-1))
    .toMatchObject({
      userId: bot.id,
      replyToId: id,
      content: expect.stringMatching(/^(Heads|Tails)$/),
    });
});

import { once } from 'node:events';
import { createServer } from 'node:http';
import sharp from 'sharp';
import { expect, onTestFinished, test } from 'vitest';
import { newClub, ownNode } from '../../testing/index.ts';
import { previewLink } from './preview.ts';

const [OUTSIDE, INSIDE] = ['127.0.0.1', '127.0.0.2'];
const html = { 'content-type': 'text/html' };

/** One loopback address plays the internet, and another the network behind the node. */
const outbound = {
  resolve: async (name) => [
    { address: name === 'inside.example.org' ? INSIDE : OUTSIDE, family: 4 },
  ],
  mayReach: (address) => address === OUTSIDE,
};

async function site(address, answer) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    answer(request, response);
  });
  await once(server.listen(0, address), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { port: server.address().port, requests };
}

const previewOf = async (who, params) =>
  (await who.api('GET /api/messages/:id', { params })).message.preview;

test("a preview follows the send, in the page's own charset, with our own copy of its picture", async () => {
  const picture = await sharp({ create: { width: 40, height: 20, channels: 3, background: 'red' } })
    .png()
    .toBuffer();
  const answering = Promise.withResolvers();
  const { port } = await site(OUTSIDE, async ({ url }, response) => {
    await answering.promise;
    if (url === '/') return response.writeHead(302, { location: '/page' }).end();
    if (url === '/a.png')
      return response.writeHead(200, { 'content-type': 'image/png' }).end(picture);
    const page =
      '<meta charset=windows-1250><title>P\xf8\xedli\x9a</title><meta property=og:image content=a.png>';
    response.writeHead(200, html).end(Buffer.from(page, 'latin1'));
  });
  const { bea, chidi, channelId } = await newClub({ node: await ownNode({}, outbound) });

  const sent = await bea.send(channelId, `See http://news.example.org:${port}/.`);
  answering.resolve();

  await expect.poll(() => previewOf(chidi, sent)).toMatchObject({ title: 'Příliš' });
  const { image } = await previewOf(chidi, sent);
  expect((await chidi.fetch(image.picture.thumbnailUrl)).status).toBe(200);

  await bea.api('PATCH /api/messages/:id', { params: sent, body: { content: 'Never mind' } });
  expect(await previewOf(chidi, sent)).toBeUndefined();
  expect((await chidi.fetch(image.url)).status).toBe(404);
});

test('an endless page is read only as far as the limit', async () => {
  const { port } = await site(OUTSIDE, (_, response) => {
    response.writeHead(200, html).write('<title>Zoë &amp; co</title>');
    const more = () => response.write(Buffer.alloc(100_000, ' '));
    response.on('drain', more);
    more();
  });
  const { bea, channelId } = await newClub({ node: await ownNode({}, outbound) });

  const sent = await bea.send(channelId, `http://news.example.org:${port}`);

  await expect.poll(() => previewOf(bea, sent)).toMatchObject({ title: 'Zoë & co' });
});

test('no hop may lead inside: not the link, a redirect or the picture', async () => {
  const inside = await site(INSIDE, (_, response) =>
    response.writeHead(200, html).end('<title>Secret</title>'),
  );
  const [byName, byAddress] = ['inside.example.org', INSIDE].map(
    (host) => `http://${host}:${inside.port}/`,
  );
  const outside = await site(OUTSIDE, ({ url }, response) =>
    url === '/moved'
      ? response.writeHead(301, { location: byName }).end()
      : response
          .writeHead(200, html)
          .end(`<title>Fine</title><meta property=og:image content="${byAddress}">`),
  );
  const { node, tenant, bea, channelId } = await newClub({ node: await ownNode({}, outbound) });
  async function previewFor(link) {
    const sent = await bea.send(channelId, link);
    await previewLink.run(node.platform, tenant.id, { messageId: sent.id });
    return previewOf(bea, sent);
  }

  for (const link of [byName, byAddress, `http://news.example.org:${outside.port}/moved`]) {
    expect(await previewFor(link), link).toBeUndefined();
  }
  expect(await previewFor(`http://news.example.org:${outside.port}/`)).toEqual({
    url: expect.any(String),
    title: 'Fine',
  });
  expect(inside.requests).toEqual([]);
});

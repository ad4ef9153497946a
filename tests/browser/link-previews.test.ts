import { once } from 'node:events';
import { createServer } from 'node:http';
import sharp from 'sharp';
import { message, say } from './support/chat.ts';
import { expect, expectAccessible, test } from './support/fixtures.ts';

const LOOPBACK = '127.0.0.1';

test("a link gains a preview, and the reader's browser never contacts the site", async ({
  newTeamApart,
}) => {
  const create = { width: 300, height: 200, channels: 3, background: 'seagreen' };
  const picture = await sharp({ create }).png().toBuffer();
  const page =
    '<meta charset=utf-8><title>Příliš mokré hřiště</title><meta name=description content="All games are off"><meta property=og:image content=/a.png>';
  const site = createServer(({ url }, response) => {
    const [type, body] = url === '/a.png' ? ['image/png', picture] : ['text/html', page];
    response.writeHead(200, { 'content-type': type }).end(body);
  });
  await once(site.listen(0, LOOPBACK), 'listening');
  const address = `http://${LOOPBACK}:${site.address().port}/news`;

  // The cluster refuses loopback links.
  const outbound = { resolve: async () => [], mayReach: (ip) => ip === LOOPBACK };
  try {
    const { url, groupId, people } = await newTeamApart(outbound);
    const [alex, bea] = await Promise.all(
      people.slice(0, 2).map((person) => person.open(`/c/${groupId}`)),
    );
    const origins = new Set();
    bea.on('request', (request) => origins.add(new URL(request.url()).origin));

    await say(alex, `Look: ${address}`);

    const preview = message(bea, 'Look:').getByRole('link', { name: 'Příliš mokré hřiště' });
    await expect(preview).toContainText('All games are off');
    await expect(preview).toHaveAttribute('href', address);
    await expect(preview).toBeInViewport({ ratio: 0.99 });
    await expect
      .poll(() => preview.locator('img').evaluate((img) => img.naturalWidth))
      .toBeGreaterThan(0);
    expect([...origins]).toEqual([url]);
    await expectAccessible(bea);
  } finally {
    site.close().closeAllConnections();
  }
});

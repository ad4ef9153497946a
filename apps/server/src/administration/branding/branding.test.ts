import { loopbackFetch } from '@rookery/stack';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { changeTenant, newClub, operatorAt, ownNode, refused } from '../../testing/index.ts';

async function setLogo(admin, background) {
  const create = { width: 900, height: 900, channels: 3, background };
  const file = new File([await sharp({ create }).png().toBuffer()], 'crest.png');
  return (await admin.api('PUT /api/branding/logo', { file })).workspace;
}

/** The size of a picture, and its colour in the middle and near the left edge. */
async function look(url) {
  const bytes = await (await loopbackFetch(url)).arrayBuffer();
  const { data, info } = await sharp(bytes)
    .removeAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  const at = (x) =>
    `#${data.subarray(((info.height / 2) * info.width + x) * 3).toString('hex', 0, 3)}`;
  return { size: `${info.width}x${info.height}`, middle: at(info.width / 2), edge: at(2) };
}

async function manifestAt(url) {
  return (await loopbackFetch(`${url}/manifest.webmanifest`)).json();
}

test('a new name and colour reach members live, the sign-in page, the manifest and the operator', async () => {
  const { node, tenant, url, admin, bea, anonymous } = await newClub();
  const other = await newClub({ mirrors: false });
  const listener = await bea.listen();
  await admin.api('PATCH /api/branding', { body: { name: '<b>"Otters"</b>', colour: '#FFD400' } });

  const branded = { name: '<b>"Otters"</b>', colour: '#ffd400' };
  await expect.poll(() => listener.dataOf('workspace:updated').at(-1)).toMatchObject(branded);
  expect((await anonymous('GET /api/workspace')).workspace).toMatchObject(branded);
  expect(await manifestAt(url)).toMatchObject({ name: branded.name, theme_color: '#ffd400' });
  expect(await look(`${url}/icons/64.png`)).toMatchObject({ edge: '#ffd400', middle: '#000000' });
  const listed = await operatorAt(node)('GET /api/host/tenants', { query: { q: '"otters"' } });
  expect(listed.tenants).toMatchObject([{ id: tenant.id }]);

  expect((await manifestAt(other.url)).name).toBe('Riverside Rovers');
  expect(await look(`${other.url}/icons/64.png`)).toMatchObject({
    edge: '#3f48cc',
    middle: '#ffffff',
  });
});

test('every icon of the manifest is drawn from the logo, and a new logo gets new addresses', async () => {
  const { url, admin } = await newClub();
  await admin.api('PATCH /api/branding', { body: { iconColour: '#112233' } });
  const { logoUrl } = await setLogo(admin, '#ff0000');
  expect(await look(url + logoUrl)).toMatchObject({ size: '512x512', edge: '#ff0000' });
  const { icons } = await manifestAt(url);
  expect(await Promise.all(icons.map(({ src }) => look(url + src)))).toEqual(
    icons.map(({ sizes }) => ({ size: sizes, middle: '#ff0000', edge: '#112233' })),
  );

  await setLogo(admin, '#00ff00');
  const [{ src }] = (await manifestAt(url)).icons;
  expect(src).not.toBe(icons[0].src);
  expect((await look(url + src)).middle).toBe('#00ff00');
  expect((await loopbackFetch(url + icons[0].src)).headers.get('cache-control')).toBe('no-cache');
});

test('a logo is hidden on the Chat plan, and its file goes when it is removed', async () => {
  const club = await newClub();
  const { node, tenant, url, admin } = club;
  const { logoUrl } = await setLogo(admin, '#ff0000');
  await changeTenant(club, { plan: 'chat' });
  expect((await loopbackFetch(url + logoUrl)).status).toBe(404);
  expect((await look(`${url}/icons/180.png`)).edge).toBe('#3f48cc');
  await changeTenant(club, { plan: 'brand' });
  expect((await look(`${url}/icons/180.png`)).middle).toBe('#ff0000');

  expect((await admin.api('DELETE /api/branding/logo')).workspace.logoUrl).toBeNull();
  await expect
    .poll(() => operatorAt(node)('GET /api/host/tenants/:slug', { params: { slug: tenant.slug } }))
    .toMatchObject({ tenant: { storageBytes: 0 } });
});

test('only a real colour and a real picture are taken', async () => {
  const { admin } = await newClub();
  for (const colour of ['red', '#12345', '#123456"/><script>']) {
    await refused(
      admin.api('PATCH /api/branding', { body: { colour } }),
      'INVALID_INPUT',
      /colour must be/,
    );
  }
  const upload = (bytes) =>
    admin.api('PUT /api/branding/logo', { file: new File([bytes], 'logo.png') });
  await refused(upload('<svg onload="alert(1)"/>'), 'INVALID_INPUT', /Choose a JPEG, PNG/);
  await refused(upload(Buffer.alloc(5 * 2 ** 20 + 1)), 'TOO_LARGE', /5 MB/);
});

test('R2_PUBLIC_URL serves the logo, and no other file', async () => {
  const node = await ownNode({ R2_PUBLIC_URL: 'http://assets.localhost/' });
  const { tenant, admin } = await newClub({ node, mirrors: false });
  const { logoUrl } = await setLogo(admin, '#ff0000');
  const { headers } = await admin.fetch(logoUrl, { redirect: 'manual' });
  const [origin, key] = headers.get('location').split(/\/(?=tenants)/);
  expect(origin).toBe('http://assets.localhost');
  expect(key).toMatch(`tenants/${tenant.id}/`);
  expect((await node.platform.storage.get(key))?.resume()).toBeDefined();
  expect(headers.get('content-security-policy')).toMatch(/img-src [^;]*http:\/\/assets\.localhost/);

  const { upload } = await admin.api('POST /api/uploads', { file: new File(['ours'], 'a.txt') });
  expect(await (await admin.fetch(upload.url, { redirect: 'manual' })).text()).toBe('ours');
});

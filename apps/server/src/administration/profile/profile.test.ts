import sharp from 'sharp';
import { expect, test } from 'vitest';
import { newClub, PASSWORD, refused } from '../../testing/index.ts';

const save = (person, body) => person.api('PATCH /api/profile', { body });
const seenBy = (viewer, { id }) => viewer.api('GET /api/users/:id', { params: { id } });

test('others see a profile, but neither a birth date nor a hidden admin tag', async () => {
  const { admin, bea } = await newClub();
  await save(admin, { displayName: 'Gaffer', aboutMe: 'Runs the U12s', birthDate: '1984-03-19' });
  await save(admin, { hidesAdminTag: true, role: 'member' });
  const card = await seenBy(bea, admin);
  expect(card).toMatchObject({
    user: { displayName: 'Gaffer', role: 'member' },
    aboutMe: 'Runs the U12s',
  });
  expect(JSON.stringify(card)).not.toContain('1984');
  expect((await admin.api('GET /api/auth/me')).user.role).toBe('admin');
});

test('a display name is unique whatever its case, until it is given up', async () => {
  const { bea, chidi, dana } = await newClub();
  await save(bea, { displayName: 'Zoë' });
  await refused(save(chidi, { displayName: 'ZOE\u0308' }), 'CONFLICT', /display name/);
  await Promise.all([bea, dana].map((person) => save(person, { displayName: ' ' })));
  expect((await save(chidi, { displayName: 'Zoë' })).profile.displayName).toBe('Zoë');
});

test('a new photo replaces the old, and only a picture will do', async () => {
  const { bea, chidi } = await newClub();
  const canvas = { width: 900, height: 900, channels: 3, background: 'teal' } as const;
  const file = new File([await sharp({ create: canvas }).jpeg().toBuffer()], 'me.jpg');
  const urls = [];
  for (const _ of [1, 2]) {
    await bea.api('PUT /api/profile/photo', { file });
    urls.push((await seenBy(chidi, bea)).user.avatarUrl);
  }
  const statuses = () => Promise.all(urls.map(async (url) => (await chidi.fetch(url)).status));
  await refused(
    bea.api('PUT /api/profile/photo', { file: new File(['<svg/>'], 'me.svg') }),
    'INVALID_INPUT',
  );
  expect(await statuses()).toEqual([404, 200]);
  await bea.api('DELETE /api/profile/photo');
  expect(await statuses()).toEqual([404, 404]);
});

test('people list and end their own sessions, and no others', async () => {
  const { bea, chidi, signIn } = await newClub();
  const phone = await signIn(bea.email, PASSWORD, 'iPhone');
  const listener = await phone.listen();
  const { sessions } = await bea.api('GET /api/sessions');
  expect(sessions).toMatchObject([{ device: 'mobile', isCurrent: false }, { isCurrent: true }]);

  const params = { id: sessions[0].id };
  await refused(chidi.api('DELETE /api/sessions/:id', { params }), 'NOT_FOUND');
  await bea.api('DELETE /api/sessions/:id', { params });
  await listener.closed();

  const again = await signIn(bea.email, PASSWORD, 'iPhone');
  await again.api('DELETE /api/sessions');
  await refused(bea.api('GET /api/sessions'), 'UNAUTHENTICATED');
  expect((await again.api('GET /api/sessions')).sessions).toHaveLength(1);
});

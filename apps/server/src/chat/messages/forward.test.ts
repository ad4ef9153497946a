import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { sweepUploads } from '../../files/sweep.ts';
import { newClub, refused } from '../../testing/index.ts';
import { picture } from '../../testing/permissions/scene.ts';

const forward = async (person, params, body) =>
  (await person.api('POST /api/messages/:id/forward', { params, body })).message;

test('a forward is a copy that outlives the original, files and all, and mentions nobody again', async () => {
  const { node, tenant, admin, bea, chidi, dana, channelId } = await newClub();
  const files = [new File(['Bea, then Chidi'], 'rota.txt'), picture];
  const uploadIds = [];
  for (const file of files)
    uploadIds.push((await admin.api('POST /api/uploads', { file })).upload.id);
  const source = await admin.start('private', bea, chidi);
  const original = await admin.send(source, 'The rota, @Chidi Costa', { uploadIds });
  const body = { groupId: channelId, clientId: randomUUID() };
  const copy = await forward(bea, original, body);
  expect(await forward(bea, original, body)).toEqual(copy);
  await admin.api('DELETE /api/messages/:id', { params: original });
  await sweepUploads.run(node.platform, tenant.id, {});

  expect(await dana.history(channelId)).toEqual([copy]);
  expect(copy).toMatchObject({ userId: bea.id, content: original.content, forwarded: true });
  expect(copy.mentionIds).toBeUndefined();
  const [text, image] = copy.attachments;
  expect(await (await dana.fetch(text.url, { redirect: 'follow' })).text()).toBe('Bea, then Chidi');
  expect((await dana.fetch(image.picture.thumbnailUrl)).ok).toBe(true);
  await refused(forward(bea, original, { groupId: channelId }), 'CONFLICT', /deleted/);
});

test('a poll is forwarded without its votes, and nothing goes from or to where one is not', async () => {
  const { admin, bea, chidi, dana, channelId } = await newClub();
  const closed = await admin.start('private', bea, chidi);
  const params = await admin.send(closed, 'When?', { poll: { options: ['Nine', 'Ten'] } });
  await bea.api('PUT /api/messages/:id/vote', { params, body: { options: [0] } });

  const copy = await forward(bea, params, { groupId: channelId });
  expect(copy.poll).toEqual(params.poll);
  await refused(forward(dana, params, { groupId: channelId }), 'NOT_FOUND');
  await refused(forward(dana, copy, { groupId: closed }), 'NOT_FOUND');
});

import { readFile } from 'node:fs/promises';
import { findMatches, parseSearch } from '@rookery/protocol';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newClub } from '../../testing/index.ts';

async function find(who, q, filters = {}) {
  const { messages } = await who.api('GET /api/search', { query: { q, ...filters } });
  return messages.map(({ content }) => content);
}

test('search matches word starts and quoted phrases, in any script, whatever the case or accents', async () => {
  const { bea, channelId } = await newClub();
  const cases = {
    'Meet at the Mountain café': ['mount', 'CAFE', 'cafe\u0301 meet', '"mountain cafe"'],
    'Große Straße in Łódź': ['strasse', 'lodz'],
    'Встреча у Ёлки': ['встреч', 'елки'],
    'Ο αγώνας αρχίζει': ['ΑΓΩΝΑΣ'],
    明天在东京都比赛: ['东京', '比赛', '京都'],
    サッカーの練習があります: ['練習', 'ｻｯｶｰ'],
    พรุ่งนี้มีการแข่งขัน: ['แข่งขัน'],
    'مُبَارَاة غدا': ['مباراة'],
    '내일 경기가 있어요': ['경기'],
    "It's 100%_done 🎉": ["it's", '100%', '🎉'],
  };
  for (const text of Object.keys(cases)) await bea.send(channelId, text);

  for (const [text, queries] of Object.entries(cases)) {
    for (const q of queries) {
      expect(await find(bea, q), q).toEqual([text]);
      expect(findMatches(text, parseSearch(q)), q).not.toEqual([]);
    }
  }
  for (const q of ['ountain', '"mount"', '"cafe mountain"', '京东', '%', "' & !:*"]) {
    expect(await find(bea, q), q).toEqual([]);
  }
});

test('search finds only what the person may read now', async () => {
  const [{ admin, bea, chidi, channelId }, other] = [await newClub(), await newClub()];
  const groupId = await bea.start('private', chidi);
  await other.bea.send(other.channelId, 'tactics elsewhere');
  await bea.send(groupId, 'tactics in private');
  await bea.api('DELETE /api/messages/:id', {
    params: await bea.send(channelId, 'tactics withdrawn'),
  });
  const edited = await chidi.send(channelId, 'strategy');
  await chidi.api('PATCH /api/messages/:id', {
    params: edited,
    body: { content: 'tactics for all' },
  });

  expect(await find(admin, 'tactics')).toEqual(['tactics for all']);
  expect(await find(admin, 'strategy')).toEqual([]);
  expect(await find(chidi, 'tactics')).toEqual(['tactics for all', 'tactics in private']);
  expect(await find(chidi, 'tactics', { groupId })).toEqual(['tactics in private']);
  expect(await find(chidi, 'tactics', { userId: chidi.id })).toEqual(['tactics for all']);

  await bea.api('DELETE /api/groups/:id/members/:userId', {
    params: { id: groupId, userId: chidi.id },
  });
  await bea.send(groupId, 'tactics again');
  expect(await find(chidi, 'tactics')).toEqual(['tactics for all']);
  expect(await find(chidi, 'tactics', { limit: 1, groupId })).toEqual([]);
});

test.each(['everywhere', 'in one conversation'])(
  'paging through a common word %s reaches each of its messages once',
  async (where) => {
    const { bea, channelId } = await newClub({ messages: 2800 });
    const groupId = where === 'everywhere' ? undefined : channelId;
    const found = [];

    for (let hasMore = true; hasMore; ) {
      const page = await bea.api('GET /api/search', {
        query: { q: 'minibus', groupId, limit: 150, before: found.at(-1) },
      });
      found.push(...page.messages.map(({ id }) => id));
      hasMore = page.hasMore;
    }

    expect(new Set(found).size).toBe(400);
    expect(found).toEqual(found.toSorted((a, b) => b - a));
  },
);

test('any text with a word in it can be found by itself', async () => {
  const { bea, channelId } = await newClub();
  const texts = fc
    .sample(fc.string({ unit: 'grapheme', minLength: 1, maxLength: 12 }), { seed: 1, numRuns: 50 })
    .concat('½ ﷺ ŉ ⑴ ㈱', 'x'.repeat(190))
    .filter((text) => parseSearch(text).length > 0);

  for (const text of texts) {
    const { content } = await bea.send(channelId, text);
    expect(await find(bea, text), text).toContain(content);
  }
});

test('a message is found by the names of those whom it mentions, as they are called today', async () => {
  const { admin, bea, chidi, dana, channelId } = await newClub();
  const closed = await bea.start('private', dana);
  const bibs = await bea.send(channelId, `<@${dana.id}> brings the bibs`);
  const bare = await admin.send(channelId, `<@${dana.id}>`);
  const plain = await bea.send(channelId, 'Dana is late');
  await bea.send(closed, `<@${dana.id}> in private`);
  const found = async (q, more) =>
    (await chidi.api('GET /api/search', { query: { q, ...more } })).messages.map(({ id }) => id);

  expect(await found('dana')).toEqual([plain.id, bare.id, bibs.id]);
  expect(await found('dan bibs')).toEqual([bibs.id]);
  expect(await found('dana', { userId: admin.id })).toEqual([bare.id]);
  expect(await found('dana', { before: plain.id, limit: 1 })).toEqual([bare.id]);
  expect(await found('dana boots')).toEqual([]);

  await dana.api('PATCH /api/profile', { body: { displayName: "Zoë O'Neill 小兰" } });
  await admin.api('DELETE /api/messages/:id', { params: bare });
  for (const q of ['zoe', 'neill', '小兰', `"Zoë O'Neill"`])
    expect(await found(q)).toEqual([bibs.id]);
});

test("a conversation's photos and files are listed apart, a page at a time", async () => {
  const { bea, channelId } = await newClub({ mirrors: false });
  const share = async (file) => {
    const { upload } = await bea.api('POST /api/uploads', { file });
    return (await bea.send(channelId, '', { uploadIds: [upload.id] })).id;
  };
  const video = await readFile(new URL('../../files/fixtures/located.mov', import.meta.url));
  const clip = await share(new File([video], 'goal.mov'));
  const rota = await share(new File(['Rota'], 'rota.txt'));
  const gone = await share(new File(['Old'], 'old.txt'));
  await bea.send(channelId, 'No file');
  await bea.api('DELETE /api/messages/:id', { params: { id: gone } });
  const list = (query) =>
    bea.api('GET /api/messages/group/:groupId/files', { params: { groupId: channelId }, query });

  expect(await list({ kind: 'photos' })).toMatchObject({ messages: [{ id: clip }] });
  expect(await list({ kind: 'files' })).toMatchObject({ messages: [{ id: rota }] });
  expect(await list({ limit: 1 })).toMatchObject({ messages: [{ id: rota }], hasMore: true });
  expect(await list({ before: rota })).toMatchObject({ messages: [{ id: clip }], hasMore: false });
});

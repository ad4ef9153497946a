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

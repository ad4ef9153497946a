import { expect, test } from 'vitest';
import { newClub, refused } from '../../testing/index.ts';

test('history comes 50 at a time, in either direction or around a message, and knows where it ends', async () => {
  const { bea, channelId: groupId } = await newClub({ messages: 100 });
  const page = (query) =>
    bea.api('GET /api/messages/group/:groupId', { params: { groupId }, query });
  const { messages: all } = await page({ limit: 200 });

  expect(all).toHaveLength(100);
  expect(await page({})).toEqual({ messages: all.slice(50), hasMore: true, hasNewer: false });
  expect(await page({ before: all[50].id })).toEqual({
    messages: all.slice(0, 50),
    hasMore: false,
    hasNewer: true,
  });
  expect(await page({ after: all[49].id })).toEqual({
    messages: all.slice(50),
    hasMore: true,
    hasNewer: false,
  });
  expect(await page({ around: all[10].id, limit: 4 })).toEqual({
    messages: all.slice(8, 12),
    hasMore: true,
    hasNewer: true,
  });
  await refused(page({ limit: 201 }), 'INVALID_INPUT', /limit must be at most 200/);
  await refused(page({ before: 5, after: 2 }), 'INVALID_INPUT', /only one of/);
});

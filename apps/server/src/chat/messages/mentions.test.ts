import { expect, test } from 'vitest';
import { newClub } from '../../testing/index.ts';
import { namesOf, resolveMentions } from './mentions.ts';

const members = namesOf([
  { id: 1, firstName: 'Zoë', lastName: 'Müller', displayName: null },
  { id: 2, firstName: 'Sam', lastName: 'Lee', displayName: null },
  { id: 3, firstName: 'Sam', lastName: "O'Neill, Jr.", displayName: 'Coach S' },
  ...['小兰', '春香', '민지', 'สมชาย', 'דנה'].map((firstName, at) => ({
    id: 4 + at,
    firstName,
    lastName: '',
    displayName: null,
  })),
]);

test.each([
  ['Ask @Zoë.', 'Ask <@1>.', [1]],
  ['Ask @Zoe\u0308.', 'Ask <@1>.', [1]],
  ['@zoë müller and @ZOË', '<@1> and <@1>', [1]],
  ["(@Sam O'Neill, Jr.), @Sam Lee", '(<@3>), <@2>', [2, 3]],
  ['@Coach S?', '<@3>?', [3]],
  ['<@2> and <@99>', '<@2> and <@99>', [2]],
  ['@Sam, which of you?', '@Sam, which of you?', undefined],
  ['@Zoëlle', '@Zoëlle', undefined],
  ['me@Zoë.example, https://a.example/@Zoë', 'me@Zoë.example, https://a.example/@Zoë', undefined],
  ['`@Zoë` and ```\n<@2>\n```', '`@Zoë` and ```\n<@2>\n```', undefined],
  ['请@小兰带球', '请<@4>带球', [4]],
  ['@春香さん、＠春香', '<@5>さん、<@5>', [5]],
  ['@민지님 ถาม@สมชายครับ ל@דנה', '<@6>님 ถาม<@7>ครับ ל<@8>', [6, 7, 8]],
  ['请@Zoë带球', '请<@1>带球', [1]],
  ['用户@小兰.example', '用户@小兰.example', undefined],
  ['https://a.example/?by=@Zoë，@小兰', 'https://a.example/?by=@Zoë，<@4>', [4]],
  ['[@Zoë](https://a.example/@Zoë) **@Zoë**', '[@Zoë](https://a.example/@Zoë) **<@1>**', [1]],
  ['Here: ```@Zoë\nb``` @Zoë', 'Here: ```@Zoë\nb``` <@1>', [1]],
])('%s is stored as %s', (typed, content, mentionIds) => {
  expect(resolveMentions(typed, members, false)).toEqual({ content, mentionIds });
});

test('only members are mentioned, and @everyone is for managers and owners', async () => {
  const { admin, bea, chidi, dana, channelId } = await newClub();
  const groupId = await bea.start('private', chidi);

  expect(await bea.send(groupId, `@Chidi, @Dana, <@${dana.id}>`)).toMatchObject({
    mentionIds: [chidi.id],
  });
  expect(await bea.send(groupId, '@everyone')).toMatchObject({ mentionsEveryone: true });
  expect(await admin.send(channelId, '@everyone')).toMatchObject({ content: '<@everyone>' });
  const cheeky = await chidi.send(groupId, '@everyone <@everyone>');
  expect(cheeky.content).toBe('@everyone @everyone');
  expect(cheeky.mentionsEveryone).toBeUndefined();
});

test('a name is found among the members in a sentence without spaces', async () => {
  const { bea, chidi, channelId } = await newClub();
  await chidi.api('PATCH /api/profile', { body: { displayName: '小兰' } });

  expect(await bea.send(channelId, '请＠小兰带球')).toMatchObject({
    content: `请<@${chidi.id}>带球`,
    mentionIds: [chidi.id],
  });
});

test('the breaks that word processors copy are sent as line breaks', async () => {
  const { bea, channelId } = await newClub();
  expect((await bea.send(channelId, 'Anna\vBen\fCleo')).content).toBe('Anna\nBen\nCleo');
});

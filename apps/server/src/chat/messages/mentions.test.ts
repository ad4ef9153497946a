import { expect, test } from 'vitest';
import { newClub } from '../../testing/index.ts';
import { namesOf, resolveMentions } from './mentions.ts';

const members = namesOf([
  { id: 1, firstName: 'Zoë', lastName: 'Müller', displayName: null },
  { id: 2, firstName: 'Sam', lastName: 'Lee', displayName: null },
  { id: 3, firstName: 'Sam', lastName: "O'Neill, Jr.", displayName: 'Coach S' },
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

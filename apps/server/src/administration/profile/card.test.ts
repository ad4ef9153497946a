import { expect, test } from 'vitest';
import { newClub, roster } from '../../testing/index.ts';

test.each([
  ['everyone', ['self', 'manager', 'teammate', 'stranger']],
  ['teams', ['self', 'manager', 'teammate']],
  ['managers', ['self', 'manager']],
])('a phone number for %s is seen by %j', async (phoneVisibility, expected) => {
  const club = await newClub();
  const { admin: manager, bea: self, chidi: teammate, dana: stranger } = club;
  await roster(club, 'Players', self, teammate);
  await roster(club, 'Coaches', stranger);
  await self.api('PATCH /api/profile', { body: { phone: '0770 900 123', phoneVisibility } });

  const seeing = [];
  for (const [name, viewer] of Object.entries({ self, manager, teammate, stranger })) {
    const { phone } = await viewer.api('GET /api/users/:id', { params: { id: self.id } });
    if (phone) seeing.push(name);
  }

  expect(seeing).toEqual(expected);
});

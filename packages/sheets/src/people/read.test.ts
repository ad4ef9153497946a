import { expect, test } from 'vitest';
import { readPeople } from '../index.ts';

const limits = { maxBytes: 1e6, maxUnpackedBytes: 1e6, maxRows: 10 };
const read = (text, options?) => readPeople(Buffer.from(text), { ...limits, ...options });
const ines = {
  email: 'ines@example.org',
  firstName: 'Inès',
  lastName: 'Faure',
  password: 'open sesame',
  role: 'manager',
  error: null,
};

test.each([
  'Club list, spring\n\nRole;Surname;First Name*;E-Mail Address;Password (optional)\nManager;Faure;Inès;INES@example.org;open sesame',
  'Name,Vorname,E-Mail,Passwort,Rolle\nFaure,Inès,mailto:ines@example.org,open sesame,manager',
  'full_name,email,password,role\n"Faure, Inès",ines@example.org,open sesame,manager',
  'ines@example.org,Inès,Faure,1988-02-14,open sesame,manager,Coaches',
  'ines@example.org,Inès,Faure,,open sesame,manager',
  'Club list\nines@example.org,Inès,Faure,open sesame,manager,Coaches',
  'Inès Faure,ines@example.org,open sesame,manager',
])('%j is the same person', async (text) => {
  expect((await read(text)).rows).toMatchObject([ines]);
});

test('the optional columns are read, and unknown ones are reported', async () => {
  expect(
    await read(
      'name,email,teams,mobile,born,shirt\nJan van Dijk,j@example.org,U12; U14,+31 6 1234,19.03.84,9',
    ),
  ).toMatchObject({
    rows: [
      {
        line: 2,
        firstName: 'Jan',
        lastName: 'van Dijk',
        userGroups: ['U12', 'U14'],
        phone: '+31 6 1234',
        birthDate: '1984-03-19',
        role: null,
      },
    ],
    warnings: ['These columns are not imported: "shirt".'],
  });
});

test('each bad row has its reason', async () => {
  const lines = [
    'email,name,role,dob',
    ',A',
    'a@b,A',
    'a@example.org,',
    'a@example.org,A,,,x',
    'a@example.org,A',
    'A@example.org,B',
  ];
  expect((await read(lines.join('\n'))).rows.map(({ error }) => error)).toEqual([
    'The email address is missing.',
    '"a@b" is not an email address.',
    'The name is missing.',
    expect.stringContaining('more cells than the header'),
    null,
    'The same email address is on line 6.',
  ]);
});

test('a bad optional cell warns, and the person is kept', async () => {
  expect((await read('email,name,role,dob\na@example.org,A,Goalie,1990-02-30')).rows).toMatchObject(
    [
      {
        ...{ role: null, birthDate: null, error: null },
        warnings: [expect.stringContaining('"Goalie"'), expect.stringContaining('"1990-02-30"')],
      },
    ],
  );
});

test.each([
  ['firstname,lastname\nA,B', 'no column for email addresses'],
  ['email,shirt\na@example.org,9', 'no column for names'],
  ['email,name', 'no rows'],
  [`email,name${'\na@example.org,A'.repeat(11)}`, 'more than 10 rows'],
])('%j is refused', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

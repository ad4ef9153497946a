import { expect, test } from 'vitest';
import { readAddressList } from './address-list.ts';

const bea = { email: 'bea@example.org', firstName: 'Bea', lastName: 'Brook' };
const sean = { email: "o'neill@example.org", firstName: 'Seán', lastName: "O'Neill" };

test.each([
  "Bea Brook <bea@example.org>, Seán O'Neill <o'neill@example.org>",
  '"Brook, Bea" <bea@example.org>; "O\'Neill, Seán" <o\'neill@example.org>;',
  "Bea\tBrook\tbea@example.org\r\nSeán\tO'Neill\to'neill@example.org\r\n",
  "bea@example.org, Bea, Brook\n\no'neill@example.org (Seán O'Neill)",
  "- Bea Brook: bea@example.org\n- Seán O'Neill <mailto:o'neill@example.org>",
])('it reads %j', (text) => {
  expect(readAddressList(text)).toEqual([bea, sean]);
});

test('a bare address gives the name', () => {
  expect(readAddressList('bea@example.org kim@example.org')).toEqual([
    { email: 'bea@example.org', firstName: 'bea', lastName: '' },
    { email: 'kim@example.org', firstName: 'kim', lastName: '' },
  ]);
});

test('a line without an address is named', () => {
  expect(() => readAddressList('bea@example.org\nKim Lee')).toThrow(
    'Line 2 has no email address: Kim Lee',
  );
});

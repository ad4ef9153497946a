import { loopbackFetch } from '@rookery/stack';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changeTenant, newClub, refused } from '../testing/index.ts';
import { normaliseDomain } from './domains.ts';

test.each([
  ['Chat.Example.ORG', 'chat.example.org'],
  ['chat.example.org.:8443', 'chat.example.org'],
  ['https://chat.example.org/', 'chat.example.org'],
  ['München.example', 'xn--mnchen-3ya.example'],
  ['Mu\u0308nchen。example', 'xn--mnchen-3ya.example'],
])('%s is %s', (given, name) => {
  expect(normaliseDomain(given)).toBe(name);
});

test('every spelling of a domain comes to the same name', () => {
  const spelling = fc.tuple(fc.constantFrom('', '.'), fc.constantFrom('', ':443', ':8080'));
  fc.assert(
    fc.property(fc.domain(), spelling, (domain, [dot, port]) => {
      expect(normaliseDomain(domain.toUpperCase() + dot + port)).toBe(domain);
    }),
    { seed: 4 },
  );
});

test("what is no domain, or is the host's to give out, is refused", async () => {
  const club = await newClub({ mirrors: false });
  const unfit = [
    '',
    'intranet',
    '*.example.org',
    'a b.example',
    'a..example',
    '-a.example',
    'example.org/chat',
    'me@example.org',
    '192.0.2.1',
    '[2001:db8::1]',
    `${'a'.repeat(64)}.example`,
    'localhost',
    'other-club.localhost',
  ];
  for (const customDomain of unfit) {
    await refused(changeTenant(club, { customDomain }), 'INVALID_INPUT', /^customDomain must/);
  }
});

test('a domain belongs to one tenant however it is spelled, and a refusal changes nothing', async () => {
  const [first, second] = [await newClub({ mirrors: false }), await newClub({ mirrors: false })];
  await changeTenant(first, { customDomain: 'Köln.example.' });
  const taking = changeTenant(second, { name: 'Cologne', customDomain: 'XN--KLN-SNA.example:443' });
  await refused(taking, 'CONFLICT', /another tenant/);
  expect(await changeTenant(second, {})).toEqual(second.tenant);
});

test('certificates are allowed for exactly the names that are served', async () => {
  const club = await newClub({ mirrors: false });
  await changeTenant(club, { customDomain: 'tls.example.org', status: 'suspended' });
  const ask = async (domain) => {
    const query = new URLSearchParams({ domain });
    return (await loopbackFetch(`http://127.0.0.1:${club.node.port}/internal/tls-ask?${query}`))
      .status;
  };
  for (const served of ['localhost', `${club.tenant.slug}.localhost`, 'TLS.example.org.']) {
    expect(await ask(served), served).toBe(200);
  }
  for (const other of [
    '',
    'nobody.localhost',
    '_root.localhost',
    'a.tls.example.org',
    'a\0b.org',
  ]) {
    expect(await ask(other), other).toBe(404);
  }
});

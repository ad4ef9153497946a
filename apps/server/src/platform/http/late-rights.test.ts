import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { endpoints } from '@rookery/protocol';
import { loopbackAgent } from '@rookery/stack';
import { expect, onTestFinished, test, vi } from 'vitest';
import { changeTenant, giveRole, newClub, refused } from '../../testing/index.ts';

const FORM = 'multipart/form-data; boundary=edge';
const formWith = (text) =>
  `--edge\r\ncontent-disposition: form-data; name="file"; filename="a.csv"\r\n\r\n${text}\r\n--edge--`;

/** Resolves, once the node has let the request in, to a function that sends the rest of it. */
async function holdBack({ node, tenant }, person, route, body, type = 'application/json') {
  const [method, path] = route.split(' ');
  const { database } = node.platform;
  const lookUp = database.lookUp.bind(database);
  const admitted = Promise.withResolvers();
  const watching = vi
    .spyOn(database, 'lookUp')
    .mockImplementation((id, priority) => async (...call) => {
      const result = await lookUp(id, priority)(...call);
      if (id === tenant.id && call[0] === 'session_holders') setImmediate(admitted.resolve);
      return result;
    });
  const headers = {
    authorization: `Bearer ${person.token}`,
    'content-type': type,
    'content-length': Buffer.byteLength(body),
  };
  const sending = request(person.url + path, { method, headers, agent: loopbackAgent });
  const answered = once(sending, 'response');
  sending.write(body.slice(0, -16));
  sending.flushHeaders();
  await admitted.promise;
  watching.mockRestore();
  return async () => {
    sending.end(body.slice(-16));
    const [response] = await answered;
    return (await json(response)).error?.code;
  };
}

async function clubOfTwoAdmins() {
  const club = await newClub({ mirrors: false });
  await giveRole(club, club.bea, 'admin');
  return club;
}

test('an admin who is demoted while the last bytes are on their way cannot undo it', async () => {
  const club = await clubOfTwoAdmins();
  const { bea } = club;
  const finishes = [
    await holdBack(club, bea, `PATCH /api/users/${bea.id}`, '{"role":"admin"}'),
    await holdBack(club, bea, 'PATCH /api/settings', '{"retentionDays":1}'),
    await holdBack(club, bea, 'POST /api/groups', '{"type":"public","name":"Mine"}'),
  ];

  await giveRole(club, bea, 'manager');

  for (const finish of finishes) expect(await finish()).toBe('FORBIDDEN');
  expect((await bea.api('GET /api/auth/me')).user.role).toBe('manager');
});

test('what they may still do goes through', async () => {
  const club = await clubOfTwoAdmins();
  const { bea, channelId } = club;
  const finishes = [
    await holdBack(club, bea, `POST /api/messages/group/${channelId}`, '{"content":"Still here"}'),
    await holdBack(club, bea, 'POST /api/uploads', formWith('Rota'), FORM),
  ];

  await giveRole(club, bea, 'member');

  for (const finish of finishes) expect(await finish()).toBeUndefined();
});

test('no route with a body or a file serves someone who was deleted while it arrived', async () => {
  const club = await clubOfTwoAdmins();
  const finishes = new Map();
  for (const [route, { access, body, file }] of Object.entries(endpoints)) {
    if (['anyHost', 'public', 'operator'].includes(access) || !(body || file)) continue;
    const given = file ? [formWith('email\nnew@club.example'), FORM] : ['{}'];
    finishes.set(route, await holdBack(club, club.bea, route.replace(/:\w+/g, '1'), ...given));
  }

  await club.admin.api('DELETE /api/users/:id', { params: club.bea });

  expect(finishes.size).toBeGreaterThan(30);
  for (const [route, finish] of finishes) expect(await finish(), route).toBe('UNAUTHENTICATED');
});

test.each([
  ['a demotion', 'FORBIDDEN', (club) => giveRole(club, club.bea, 'manager')],
  ['a sign-out', 'UNAUTHENTICATED', ({ bea }) => bea.api('POST /api/auth/logout')],
  ['a smaller plan', 'PLAN_REQUIRED', (club) => changeTenant(club, { plan: 'chat' })],
  ['a suspension', 'TENANT_SUSPENDED', (club) => changeTenant(club, { status: 'suspended' })],
])('%s that takes the lock just before a write refuses it', async (_, code, change) => {
  const club = await clubOfTwoAdmins();
  const { changes } = club.node.platform;
  const write = changes.write.bind(changes);
  let overtaken = false;
  const overtaking = vi.spyOn(changes, 'write').mockImplementation(async (id, work, check) => {
    if (id === club.tenant.id && check && !overtaken) {
      overtaken = true;
      await change(club);
    }
    return write(id, work, check);
  });
  onTestFinished(() => overtaking.mockRestore());

  await refused(club.bea.api('POST /api/user-groups', { body: { name: 'Late' } }), code);
});

test('a video is not stored if its sender or the room for it went while it arrived', async () => {
  const club = await newClub({ mirrors: false });
  const video = formWith(`\0\0\0\x10ftypisom\0\0\0\0\0\0\0\0mdat${'x'.repeat(9000)}`);
  const ofBea = await holdBack(club, club.bea, 'POST /api/uploads', video, FORM);
  const ofChidi = await holdBack(club, club.chidi, 'POST /api/uploads', video, FORM);

  await club.admin.api('DELETE /api/users/:id', { params: club.bea });
  await changeTenant(club, { quotas: { storageBytes: 2048 } });

  expect([await ofBea(), await ofChidi()]).toEqual(['UNAUTHENTICATED', 'QUOTA_EXCEEDED']);
  const { storage } = club.node.platform;
  expect(await Array.fromAsync(storage.list(`tenants/${club.tenant.id}/`))).toEqual([]);
});

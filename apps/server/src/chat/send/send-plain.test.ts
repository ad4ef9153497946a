import { expect, onTestFinished, test, vi } from 'vitest';
import { changeTenant, newClub } from '../../testing/index.ts';
import { outgoing } from './outgoing.ts';
import { sendChecked } from './send-checked.ts';
import { sendPlain } from './send-plain.ts';

/** A club whose first message has queued the push job, so that plain ones need not. */
async function warmClub() {
  const club = await newClub({ mirrors: false });
  await club.admin.send(club.channelId, 'Welcome');
  return club;
}

function credentialOf({ id, token }) {
  return { userId: id, sessionId: JSON.parse(atob(token.split('.')[1])).sid };
}

const clientId = '3f0e8d52-6c1b-4a7e-9d35-0b8a1c2d4e6f';

// The stored function repeats no rule, but it must never take what the rules would refuse.
const refusals = {
  'a non-member': ({ admin, chidi }) => admin.start('private', chidi),
  'a removed member': async ({ admin, bea, chidi, dana }) => {
    const id = await admin.start('private', bea, chidi, dana);
    await admin.api('DELETE /api/groups/:id/members/:userId', { params: { id, userId: bea.id } });
    return id;
  },
  'a read-only channel': async ({ admin, channelId: id }) => {
    await admin.api('PATCH /api/groups/:id', { params: { id }, body: { readOnly: true } });
  },
  'a kind that is switched off': async ({ admin, bea }) => {
    const id = await admin.start('direct', bea);
    await admin.api('PATCH /api/settings', { body: { groupTypes: ['public'] } });
    return id;
  },
  'a suspended person': async ({ admin, bea }) => {
    await admin.api('POST /api/users/:id/suspend', { params: bea });
  },
  'a session that has ended': async ({ bea }) => {
    await bea.api('POST /api/auth/logout');
  },
  'a suspended workspace': async (club) => {
    await changeTenant(club, { status: 'suspended' });
  },
  'a client id that was used elsewhere': async ({ bea, chidi }) => {
    await bea.send(await bea.start('direct', chidi), 'Hello', { clientId });
  },
};

test.each(Object.entries(refusals))('neither way of sending takes %s', async (_, arrange) => {
  const club = await warmClub();
  const { platform } = club.node;
  const groupId = (await arrange(club)) ?? club.channelId;
  const batch = [outgoing(credentialOf(club.bea), { groupId, clientId, content: 'Let me in' })];

  expect(await sendPlain(platform, club.tenant.id, batch)).toBeUndefined();
  const [refusal] = await sendChecked(platform, club.tenant.id, batch).catch((e) => [e]);
  expect(refusal.status).toBeGreaterThanOrEqual(400);
});

test('a plain message takes one statement, and is the same live and in history', async () => {
  const { node, bea, chidi, channelId, caughtUp } = await warmClub();
  const [sender, listener] = [await bea.listen(), await chidi.listen()];
  const general = vi.spyOn(node.platform.changes, 'writeAhead');
  onTestFinished(() => general.mockRestore());
  const drafts = [
    { content: 'Plain, to coach@club.example' },
    { content: `@chidi costa and <@${bea.id}>`, clientId },
    { content: 'When?', poll: { options: ['Six', 'Seven'] } },
  ];

  const sent = await Promise.all(
    drafts.map(async (draft) => {
      const body = { groupId: channelId, ...draft };
      return (await sender.socket.emitWithAck('message:send', body)).message;
    }),
  );

  const checkedSends = general.mock.calls.filter(([, , work]) => work.length === 2);
  expect(checkedSends).toEqual([]);
  expect(sent[1].mentionIds).toEqual([bea.id, chidi.id]);
  await caughtUp(listener);
  expect(listener.dataOf('message:new')).toEqual(sent);
  expect((await chidi.history(channelId)).slice(-3)).toEqual(sent);
  expect((await chidi.api('GET /api/search', { query: { q: 'seven' } })).messages).toEqual([
    sent[2],
  ]);
});

test('a name is looked up among the members alone, in any case, with any number of words', async () => {
  const { admin, bea, chidi, dana } = await warmClub();
  const rename = (person, body) => person.api('PATCH /api/profile', { body });
  await rename(chidi, { firstName: 'Νίκος', lastName: 'van der Berg' });
  await rename(dana, { firstName: 'Νίκος', lastName: 'van der Meer' });
  const [pair, all] = [await bea.start('direct', chidi), await bea.start('private', chidi, dana)];
  await rename(admin, { displayName: 'Νίκος' });

  expect((await bea.send(pair, 'Hi @ΝΊΚΟΣ!')).content).toBe(`Hi <@${chidi.id}>!`);
  expect((await bea.send(all, 'Hi @Νίκος!')).content).toBe('Hi @Νίκος!');
  expect((await bea.send(all, '@νίκος van der meer drives')).content).toBe(`<@${dana.id}> drives`);
});

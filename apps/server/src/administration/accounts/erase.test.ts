import { sql } from 'kysely';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { copiesOf, objectKey } from '../../files/present.ts';
import { giveRole, newClub, PASSWORD, refused, roster } from '../../testing/index.ts';

const TRACES = /quillon|vexley|marmalade|020 7946|1984-03-19/i;

/** The tables that hold a trace: of the tenant's rows, and of the job queue. */
async function tablesWithTraces({ node, tenant }) {
  const db = node.platform.database.main.owner;
  const { rows: tables } = await sql`
    select table_name as name from information_schema.columns
    where table_schema = 'public' and column_name = 'tenant_id'`.execute(db);
  const sources = [
    ...tables.map(({ name }) => [name, sql`${sql.id(name)} t where tenant_id = ${tenant.id}`]),
    ['jobs', sql`pgboss.job t`],
  ];
  const found = [];
  for (const [name, source] of sources) {
    const { rows } = await sql`select t::text as row from ${source}`.execute(db);
    if (rows.some(({ row }) => TRACES.test(row))) found.push(name);
  }
  return found.sort();
}

async function leaveTraces(club) {
  const { admin, bea, chidi, channelId, anonymous } = club;
  const email = 'quillon.vexley@example.org';
  await admin.api('PATCH /api/users/:id', { params: bea, body: { email } });
  const names = { firstName: 'Quillon', lastName: 'Vexley', displayName: 'Vexley FC' };
  const about = { aboutMe: 'marmalade', phone: '020 7946 0000', birthDate: '1984-03-19' };
  await bea.api('PATCH /api/profile', { body: { ...names, ...about } });
  const photo = sharp({ create: { width: 9, height: 9, channels: 3, background: 'teal' } }).png();
  await bea.api('PUT /api/profile/photo', { file: new File([await photo.toBuffer()], 'me.png') });
  await club.signIn(email, PASSWORD, "Quillon's iPhone");

  const file = new File(['marmalade recipe'], 'Vexley.txt');
  const { upload } = await bea.api('POST /api/uploads', { file });
  await bea.api('POST /api/uploads', { file });
  const said = await bea.send(channelId, 'I love marmalade', { uploadIds: [upload.id] });
  await chidi.send(channelId, `So do I, <@${bea.id}>`, { replyToId: said.id });
  await bea.send(await bea.start('private', chidi, admin), 'More marmalade');
  await bea.send((await roster(club, 'Players', bea, chidi)).groupId, 'Team marmalade');

  const params = await roster(club, 'Parents');
  const body = { needsApproval: true };
  const { joinLink } = await admin.api('POST /api/user-groups/:id/join-links', { params, body });
  await bea.api('POST /api/join', { body: { token: new URL(joinLink.url).hash.slice(1) } });
  await anonymous('POST /api/contact-messages', {
    body: { name: 'Quillon', email, text: 'marmalade' },
  });
  await giveRole(club, bea, 'manager');
  await bea.api('POST /api/users/:id/link', { params: chidi });
}

test('no row or file keeps the name, address or words of a deleted person', async () => {
  const club = await newClub();
  const { admin, bea, node, tenant } = club;
  await leaveTraces(club);
  const { database, storage } = node.platform;
  const uploads = await database.read(tenant.id, ({ db }) =>
    db.selectFrom('uploads').selectAll().execute(),
  );
  const keys = uploads.flatMap((row) => copiesOf(row).map((copy) => objectKey(row, copy)));
  async function filesLeft() {
    const streams = await Promise.all(keys.map((key) => storage.get(key)));
    return streams.filter((stream) => stream?.resume()).length;
  }
  expect(await filesLeft()).toBe(4);
  expect(await tablesWithTraces(club)).toEqual(
    expect.arrayContaining([
      'contact_messages',
      'join_requests',
      'messages',
      'sessions',
      'uploads',
      'users',
    ]),
  );

  await admin.api('DELETE /api/users/:id', { params: bea });
  expect(await tablesWithTraces(club)).toEqual([]);
  await expect.poll(filesLeft).toBe(0);
});

test('deleting someone frees their address, ends their direct conversations and is final', async () => {
  const club = await newClub();
  const { admin, bea, chidi } = club;
  const direct = await chidi.start('direct', bea);
  await roster(club, 'Players', bea);
  await admin.api('DELETE /api/users/:id', { params: bea });

  const { user } = await chidi.api('GET /api/users/:id', { params: bea });
  expect(user).toMatchObject({ name: 'Deleted User', status: 'deleted' });
  await refused(chidi.send(direct, 'Hello?'), 'READ_ONLY');
  await refused(admin.api('POST /api/users/:id/restore', { params: bea }), 'NOT_FOUND');
  await refused(roster(club, 'Players', bea), 'NOT_FOUND');
  const again = await admin.api('POST /api/users', {
    body: { email: bea.email, firstName: 'Bea' },
  });
  expect(again.user.userGroupIds).toEqual([]);
});

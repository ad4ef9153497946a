import { loopbackFetch } from '@rookery/stack';
import { sql } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';
import { asTyped, changeTenant, newClub, openMailbox, ownNode } from '../testing/index.ts';
import { subscribePhone } from '../testing/phones.ts';
import { startPushServices } from '../testing/push-services.ts';
import { digest } from './digest.ts';
import { mailNotices } from './mail-notices.ts';
import { notify } from './notify.ts';

async function clubWithMail() {
  const [box, services] = await Promise.all([openMailbox(), startPushServices()]);
  onTestFinished(() => services.close());
  const node = await ownNode(box.env, services.outbound);
  return { ...(await newClub({ node, mirrors: false })), box, services };
}

test('a reminder goes by mail to those without working push, until one click stops it', async () => {
  const { node, tenant, url, bea, chidi, dana, box, services } = await clubWithMail();
  const [phone, dead] = [
    await subscribePhone(services, chidi),
    await subscribePhone(services, dana),
  ];
  dead.answers.push({ status: 410 });
  const remind = (title) =>
    node.platform.changes.write(tenant.id, (tx) =>
      notify(tx, {
        userIds: [bea.id, chidi.id, dana.id],
        key: title,
        kind: 'reminder',
        title: asTyped(title),
        body: asTyped('At ten'),
        url: '/schedule',
      }),
    );
  await remind('Cup <b>final</b>');
  const mail = await box.take(bea.email);
  expect(mail).toMatchObject({ subject: 'Cup <b>final</b>', html: false });
  expect(mail.text).toMatch(/At ten\nhttps:\/\/\S+\/schedule\n/);
  await box.take(dana.email);
  expect(phone.pushes).toHaveLength(1);

  const list = mail.headers.get('list');
  expect(list['unsubscribe-post'].name).toBe('List-Unsubscribe=One-Click');
  const link = url + new URL(list.unsubscribe.url).pathname;
  const byMail = async () => (await bea.api('GET /api/notifications/settings')).byMail;
  const click = (to, body) =>
    loopbackFetch(to, { method: 'POST', body, headers: { origin: 'https://mail.example.org' } });
  const form = new FormData();
  form.set('List-Unsubscribe', 'One-Click');
  expect((await loopbackFetch(link, { redirect: 'manual' })).status).toBe(302);
  expect((await click(link.replace(`/${bea.id}-`, `/${dana.id}-`), form)).status).toBe(404);
  expect(await byMail()).toBe(true);
  for (const body of [form, new URLSearchParams(form)])
    expect((await click(link, body)).status).toBe(200);
  expect(await byMail()).toBe(false);

  await remind('Training');
  await box.take(dana.email);
  expect(box.waiting).toEqual([]);
});

test('a mail job that starts just before a notice is handed to it still mails that', async () => {
  const { node, tenant, bea, box } = await clubWithMail();
  const notice = {
    userIds: [bea.id],
    key: 'a',
    kind: 'reminder',
    title: asTyped('Cup'),
    body: asTyped(''),
    url: '/',
  };
  let job = null;
  await node.platform.changes.write(tenant.id, async (tx) => {
    await notify(tx, notice);
    await tx.db.updateTable('notices').set({ delivery: 'mail' }).execute();
    job = mailNotices.run(node.platform, tenant.id, {});
    await bea.api('GET /api/sync');
  });
  await job;
  expect(await box.take(bea.email)).toMatchObject({ subject: 'Cup' });
});

test('a digest brings missed mentions and direct messages once, to those without push', async () => {
  const { node, tenant, admin, bea, chidi, dana, channelId, box, services } = await clubWithMail();
  const { platform } = node;
  await subscribePhone(services, chidi);
  await admin.send(channelId, 'Chatter');
  const { id: messageId } = await admin.send(channelId, 'Bring boots, @everyone');
  await admin.send(await admin.start('direct', bea), 'Can you drive?');
  await dana.api('PUT /api/groups/:id/read', { params: { id: channelId }, body: { messageId } });
  await expect.poll(() => platform.jobs.on().boss.findJobs(digest.name)).toHaveLength(1);

  await digest.run(platform, tenant.id, {});
  expect(box.waiting).toEqual([]);
  await platform.database.transact(tenant.id, ({ db }) =>
    db.updateTable('messages').set({ createdAt: sql`now() - interval '20 minutes'` }).execute(),
  );
  await digest.run(platform, tenant.id, {});
  await digest.run(platform, tenant.id, {});
  const mail = await box.take(bea.email);
  expect(mail.subject).toBe('You missed 2 messages');
  expect(mail.text).toMatch(
    /^Alex Adler in General Chat\nBring boots, @everyone\n\S+\n\nAlex Adler\nCan you drive\?/,
  );
  expect(box.waiting).toEqual([]);
});

test('a recipient whom the mail server puts off holds up nobody else, and is tried again', async () => {
  const { node, tenant, bea, chidi, box } = await clubWithMail();
  const notice = {
    key: 'k',
    kind: 'reminder',
    title: asTyped('Final'),
    body: asTyped(''),
    url: '/schedule',
  };
  box.refusals.push(452);
  await node.platform.changes.write(tenant.id, async (tx) => {
    for (const { id } of [bea, chidi]) await notify(tx, { ...notice, userIds: [id] });
  });
  const booked = () => node.platform.jobs.on().boss.findJobs(mailNotices.name, { queued: true });
  await expect.poll(booked).toMatchObject([{ singletonKey: expect.stringContaining('later') }]);
  expect(box.waiting).toHaveLength(1);

  await mailNotices.run(node.platform, tenant.id, {});
  expect(box.waiting.flatMap(({ recipients }) => recipients).sort()).toEqual(
    [bea.email, chidi.email].sort(),
  );
});

test('notices over the mail quota wait, and go once there is room', async () => {
  const club = await clubWithMail();
  const { node, tenant, bea, chidi, box } = club;
  await changeTenant(club, { quotas: { mailPerDay: 1 } });
  const notice = {
    key: 'k',
    kind: 'reminder',
    title: asTyped('Final'),
    body: asTyped(''),
    url: '/schedule',
  };
  await node.platform.changes.write(tenant.id, (tx) =>
    notify(tx, { ...notice, userIds: [bea.id, chidi.id] }),
  );
  const booked = () => node.platform.jobs.on().boss.findJobs(mailNotices.name, { queued: true });
  await expect.poll(booked).toMatchObject([{ singletonKey: expect.stringContaining('later') }]);
  expect(box.waiting).toHaveLength(1);

  await changeTenant(club, { quotas: { mailPerDay: 2 } });
  await mailNotices.run(node.platform, tenant.id, {});
  expect(box.waiting).toHaveLength(2);
});

import type { NotificationSettings } from '@rookery/protocol';
import { loadMe } from '../people/index.ts';
import { type Routes, refusal, type SignedIn } from '../platform/index.ts';
import { mailIsSetUp } from '../workspace/index.ts';
import { listMentions, listNotices, markNoticesRead } from './inbox.ts';
import { loadSettings, saveSettings, setLevel } from './settings.ts';
import { ownerOfToken } from './unsubscribe.ts';

function settingsOf({ platform, actor, read }: SignedIn): Promise<NotificationSettings> {
  return read((tx) => loadSettings(tx, actor.userId, mailIsSetUp(platform.config)));
}

export const notificationRoutes: Routes = {
  'GET /api/inbox/mentions': ({ actor, query, read }) =>
    read((tx) => listMentions(tx, actor.userId, query.before)),

  'GET /api/inbox/notices': ({ actor, query, read }) =>
    read((tx) => listNotices(tx, actor.userId, query.before)),

  async 'POST /api/inbox/notices/read'({ actor, body, write }) {
    await write((tx) => markNoticesRead(tx, actor.userId, body.upTo));
    return {};
  },

  'GET /api/notifications/settings': settingsOf,

  async 'PATCH /api/notifications/settings'(call) {
    await call.write((tx) => saveSettings(tx, call.actor.userId, call.body));
    return settingsOf(call);
  },

  async 'PUT /api/groups/:id/notifications'(call) {
    await call.write((tx) => setLevel(tx, call.actor.userId, call.params.id, call.body));
    return settingsOf(call);
  },

  async 'POST /api/unsubscribe/:token'({ platform, request, params }) {
    // It works for a suspended tenant too.
    const tenant = await platform.tenants.find(request.headers.host);
    const userId = tenant && ownerOfToken(platform.config, tenant.id, params.token);
    if (!tenant || !userId) throw refusal('unsubscribeLink.notFound');
    await platform.changes.write(tenant.id, async (tx) => {
      const { status } = await loadMe(tx, userId);
      if (status !== 'deleted') await saveSettings(tx, userId, { byMail: false });
    });
    return {};
  },

  // Mail scanners follow links, so a GET changes nothing.
  'GET /api/unsubscribe/:token': async ({ params, reply }) =>
    reply.redirect(`/unsubscribe/${encodeURIComponent(params.token)}`),
};

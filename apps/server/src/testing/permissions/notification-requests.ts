import type { ReplyOf } from '@rookery/protocol';
import { unsubscribeToken } from '../../notifications/unsubscribe.ts';
import { about, aConversation, changing, type Requests, type Scene, uniqueName } from './scene.ts';

const named = (): { name: string } => ({ name: uniqueName() });

async function aBot({ founder }: Scene): Promise<ReplyOf<'POST /api/bots'>['bot']> {
  return (await founder.api('POST /api/bots', { body: named() })).bot;
}

async function aWebhook(scene: Scene): Promise<{ id: number; secret: string }> {
  const params = { id: await aConversation(scene) };
  const { path } = await scene.founder.api('PUT /api/groups/:id/webhook', {
    params,
    body: named(),
  });
  return { ...params, secret: path.slice(path.lastIndexOf('/') + 1) };
}

function unsubscribing({ node, tenant, owner }: Scene): { params: { token: string } } {
  return { params: { token: unsubscribeToken(node.platform.config, tenant.id, owner.id) } };
}

export const notificationRequests: Requests = {
  'PUT /api/groups/:id/notifications': changing(aConversation, () => ({ level: 'muted' as const })),
  'PATCH /api/notifications/settings': () => ({ body: { byMail: false } }),
  'POST /api/inbox/notices/read': () => ({ body: { upTo: Number.MAX_SAFE_INTEGER } }),
  'GET /api/unsubscribe/:token': unsubscribing,
  'POST /api/unsubscribe/:token': unsubscribing,
  async 'POST /api/push/subscribe'({ owner, push }) {
    const { vapidKey } = await owner.api('GET /api/push/config');
    return { body: push?.webPushPhone(vapidKey).subscription ?? {} };
  },

  'POST /api/bots': () => ({ body: named() }),
  'DELETE /api/bots/:id': about(aBot),
  'POST /api/bots/:id/tokens': changing(aBot, () => ({ label: 'Scores' })),
  async 'DELETE /api/bots/:id/tokens/:tokenId'(scene) {
    const { id, tokens } = await aBot(scene);
    return { params: { id, tokenId: Math.max(...tokens.map((token) => token.id)) } };
  },
  'GET /api/groups/:id/webhook': about(aWebhook),
  'PUT /api/groups/:id/webhook': changing(aConversation, named),
  'DELETE /api/groups/:id/webhook': about(aWebhook),
  'POST /api/hooks/:secret': async (scene) => ({
    params: await aWebhook(scene),
    body: { text: 'Full time: 2-1' },
  }),
};

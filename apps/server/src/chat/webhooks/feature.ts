import type { Feature } from '../../platform/index.ts';
import { endWebhooks, postByWebhook, readWebhook, removeWebhook, setWebhook } from './webhooks.ts';

export const webhooks: Feature = {
  routes: {
    'GET /api/groups/:id/webhook': async ({ actor: { userId }, params, read }) => ({
      webhook: await read((tx) => readWebhook(tx, { userId, groupId: params.id })),
    }),

    'PUT /api/groups/:id/webhook': ({ actor: { userId }, params, body, write }) =>
      write((tx) => setWebhook(tx, { userId, groupId: params.id }, body.name)),

    async 'DELETE /api/groups/:id/webhook'({ actor: { userId }, params, write }) {
      await write((tx) => removeWebhook(tx, { userId, groupId: params.id }));
      return {};
    },

    async 'POST /api/hooks/:secret'({ platform, request, reply, params, body }) {
      const tenant = await platform.tenants.resolve(request.headers.host);
      await postByWebhook(platform, tenant.id, params.secret, body.text);
      return reply.type('text/plain; charset=utf-8').send('ok');
    },
  },
  on: {
    handoutsEnded: (tx, { issuerIds }) => endWebhooks(tx, issuerIds),
    async userErased({ db }, { userId }) {
      await db.deleteFrom('webhooks').where('userId', '=', userId).execute();
    },
  },
};

import type { Feature } from '../platform/feature.ts';
import { addToken, createBot, deleteBot, endTokens, listBots, revokeToken } from './bots.ts';
import { endWebhooks, postByWebhook, readWebhook, removeWebhook, setWebhook } from './webhooks.ts';

export const programs: Feature = {
  routes: {
    'GET /api/bots': async ({ read }) => ({ bots: await read(listBots) }),

    'POST /api/bots': ({ actor, body, write }) =>
      write((tx) => createBot(tx, actor.userId, body.name)),

    async 'DELETE /api/bots/:id'({ actor, params, write }) {
      await write((tx) => deleteBot(tx, actor.userId, params.id));
      return {};
    },

    'POST /api/bots/:id/tokens': ({ actor, params, body, write }) =>
      write((tx) => addToken(tx, actor.userId, params.id, body.label)),

    async 'DELETE /api/bots/:id/tokens/:tokenId'({ actor, params, write }) {
      await write((tx) => revokeToken(tx, actor.userId, params.id, params.tokenId));
      return {};
    },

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
    async handoutsEnded(tx, { issuerIds }) {
      await endTokens(tx, issuerIds);
      await endWebhooks(tx, issuerIds);
    },
    async userErased({ db }, { userId }) {
      const tables = ['bots', 'webhooks'] as const;
      await Promise.all(
        tables.map((table) => db.deleteFrom(table).where('userId', '=', userId).execute()),
      );
    },
  },
};

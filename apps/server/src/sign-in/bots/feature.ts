import type { Feature } from '../../platform/index.ts';
import { addToken, createBot, deleteBot, endTokens, listBots, revokeToken } from './bots.ts';

export const bots: Feature = {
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
  },
  on: {
    handoutsEnded: (tx, { issuerIds }) => endTokens(tx, issuerIds),
    async userErased({ db }, { userId }) {
      await db.deleteFrom('bots').where('userId', '=', userId).execute();
    },
  },
};

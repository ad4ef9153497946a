import { limits, rates } from '@rookery/protocol';
import { type Feature, refusal, withFile } from '../../platform/index.ts';
import { endSessions } from '../../sign-in/index.ts';
import { loadProfileCard } from './card.ts';
import { loadProfile, replacePhoto, setPhoto, updateProfile } from './profile.ts';
import { loadSessions } from './sessions.ts';

export const profile: Feature = {
  routes: {
    'GET /api/users/:id': ({ actor, params, read }) =>
      read((tx) => loadProfileCard(tx, actor, params.id)),

    'GET /api/profile': async ({ actor, read }) => ({
      profile: await read((tx) => loadProfile(tx, actor.userId)),
    }),

    'PATCH /api/profile': async ({ actor, body, write }) => ({
      profile: await write((tx) => updateProfile(tx, actor.userId, body)),
    }),

    async 'PUT /api/profile/photo'(call) {
      const allowed = { rate: rates.uploadsPerUser, maxBytes: limits.uploadBytes };
      await withFile(call, allowed, (file) => setPhoto(call, file));
      return {};
    },

    async 'DELETE /api/profile/photo'({ actor, write }) {
      await write((tx) => replacePhoto(tx, actor.userId, null));
      return {};
    },

    'GET /api/sessions': async ({ actor, read }) => ({
      sessions: await read((tx) => loadSessions(tx, actor)),
    }),

    async 'DELETE /api/sessions'({ actor, write }) {
      await write((tx) => endSessions(tx, actor.userId, { except: actor.sessionId }));
      return {};
    },

    'DELETE /api/sessions/:id': ({ actor, params, write }) =>
      write(async (tx) => {
        const own = await loadSessions(tx, actor);
        if (!own.some(({ id }) => id === params.id)) throw refusal('session.notFound');
        await endSessions(tx, actor.userId, { only: params.id });
        return {};
      }),
  },
};

import { type Feature, ROOT_SLUG } from '../../platform/index.ts';
import { auditLog } from '../../workspace/index.ts';
import { changeSettings, loadSettings } from './change.ts';
import { pageOf } from './pages.ts';
import { expireMessages } from './retention.ts';
import { finishSetUp, needsSetUp } from './set-up.ts';

export const settings: Feature = {
  routes: {
    'GET /api/settings': async ({ platform, tenant, read }) => ({
      settings: await read(loadSettings),
      resetsAdminPassword: platform.config.ADMPW_RESET && tenant.slug === ROOT_SLUG,
      needsSetUp: await read(needsSetUp),
      hasHostPanel: platform.config.APP_TYPE === 'host' && tenant.slug === ROOT_SLUG,
    }),
    async 'POST /api/set-up/finish'({ write }) {
      await write(finishSetUp);
      return {};
    },
    'PATCH /api/settings': async ({ actor, body, write }) => ({
      settings: await write((tx) => changeSettings(tx, actor.userId, body)),
    }),
    'GET /api/audit': ({ query, read }) => read((tx) => auditLog(tx, query)),
    'GET /api/pages/:name': async ({ platform, params }) => ({
      markdown: await pageOf(platform.config, params.name),
    }),
  },
  jobs: [expireMessages],
};

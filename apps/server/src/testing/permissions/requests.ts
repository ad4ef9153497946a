import { createTenant } from '../../hosting/create-tenant.ts';
import { chatRequests } from './chat-requests.ts';
import { familyRequests } from './family-requests.ts';
import { matchDayRequests } from './match-day-requests.ts';
import { notificationRequests } from './notification-requests.ts';
import { peopleRequests } from './people-requests.ts';
import { safeguardingRequests } from './safeguarding-requests.ts';
import { picture, type Requests, type Scene, uniqueName } from './scene.ts';
import { scheduleRequests } from './schedule-requests.ts';
import { threadRequests } from './thread-requests.ts';

async function withLogo({ founder }: Scene): Promise<object> {
  await founder.api('PUT /api/branding/logo', { file: picture });
  return {};
}

async function onTenant({ node }: Scene): Promise<{ params: { slug: string } }> {
  const params = { slug: uniqueName() };
  const admin = { email: 'chair@example.org', firstName: 'Chair' };
  await createTenant(node.platform, { ...params, name: 'Otters', plan: 'chat' }, admin);
  return { params };
}

/** A route that takes no input needs no entry. */
export const requests: Requests = {
  ...chatRequests,
  ...threadRequests,
  ...peopleRequests,
  ...familyRequests,
  ...safeguardingRequests,
  ...scheduleRequests,
  ...matchDayRequests,
  ...notificationRequests,

  'GET /api/directory': ({ founder }) => ({ query: { ids: String(founder.id) } }),
  'users:get': ({ founder }) => ({ body: { ids: [founder.id] } }),
  'GET /api/pages/:name': () => ({ params: { name: 'help' } }),
  'PATCH /api/settings': () => ({ body: { timeZone: 'Europe/Berlin' } }),
  'PATCH /api/branding': () => ({ body: { colour: '#1a73e8' } }),
  'PUT /api/branding/logo': () => ({ file: picture }),
  'DELETE /api/branding/logo': withLogo,
  'GET /api/branding/logo': withLogo,
  'GET /icons/:file': () => ({ params: { file: '64.png' } }),

  'GET /internal/tls-ask': () => ({ query: { domain: 'localhost' } }),
  'POST /api/host/tenants': () => ({
    body: { slug: uniqueName(), name: 'Otters', adminEmail: 'chair@example.org' },
  }),
  'GET /api/host/tenants/:slug': onTenant,
  'PATCH /api/host/tenants/:slug': async (scene) => ({
    ...(await onTenant(scene)),
    body: { plan: 'team' },
  }),
  'POST /api/host/tenants/:slug/reset-admin': async (scene) => ({
    ...(await onTenant(scene)),
    body: {},
  }),
  async 'DELETE /api/host/tenants/:slug'(scene) {
    const { params } = await onTenant(scene);
    return { params, query: { confirm: params.slug } };
  },
};

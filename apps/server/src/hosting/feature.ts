import { type Feature, refusal } from '../platform/index.ts';
import { hashPassword, makePassword } from '../sign-in/index.ts';
import { tenantBySlug } from './access.ts';
import { createTenant } from './create-tenant.ts';
import { deleteLateFiles, deleteTenant, purgeTenant } from './delete-tenant.ts';
import { servesDomain } from './domains.ts';
import { findBirthdays } from './find-birthdays.ts';
import { findExpiredMessages } from './find-expired.ts';
import { describeTenant, listTenants } from './list-tenants.ts';
import { resetAdmin } from './restore-admin.ts';
import { eraseStrayFiles } from './stray-files.ts';
import { updateTenant } from './update-tenant.ts';

export const hosting: Feature = {
  routes: {
    'GET /api/host/tenants': (call) => listTenants(call, call.query),

    'GET /api/host/tenants/:slug': async (call) =>
      describeTenant(call, await tenantBySlug(call.platform, call.params.slug)),

    async 'POST /api/host/tenants'({ platform, body: { adminEmail, adminPass, ...wanted } }) {
      const password = adminPass ?? makePassword();
      const { tenant } = await createTenant(platform, wanted, {
        email: adminEmail,
        firstName: 'Admin',
        passwordHash: await hashPassword(password),
        mustChangePassword: !adminPass,
      });
      return adminPass ? { tenant } : { tenant, temporaryPassword: password };
    },

    async 'PATCH /api/host/tenants/:slug'({ platform, params, body }) {
      const { id } = await tenantBySlug(platform, params.slug);
      return { tenant: await updateTenant(platform, id, body) };
    },

    async 'POST /api/host/tenants/:slug/reset-admin'({ platform, params, body }) {
      const { id } = await tenantBySlug(platform, params.slug);
      return resetAdmin(platform, id, body.email);
    },

    async 'DELETE /api/host/tenants/:slug'({ platform, params, query }) {
      const { id, slug } = await tenantBySlug(platform, params.slug);
      if (query.confirm !== slug) throw refusal('tenant.deletionUnconfirmed', { slug });
      await deleteTenant(platform, id);
      return {};
    },

    async 'GET /internal/tls-ask'({ platform, query }) {
      if (!(await servesDomain(platform, query.domain))) throw refusal('domain.notFound');
      return {};
    },
  },
  jobs: [purgeTenant, deleteLateFiles, eraseStrayFiles],
  routines: [findExpiredMessages, findBirthdays],
};

import { hashPassword, makePassword } from '../auth/passwords.ts';
import type { Feature } from '../platform/feature.ts';
import { createTenant } from './create-tenant.ts';

export const host: Feature = {
  routes: {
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
  },
};

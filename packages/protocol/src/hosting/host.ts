import { z } from 'zod';
import type { Endpoints } from '../endpoint.ts';
import { fieldFaults } from '../field-faults.ts';
import { email, id, idParam, instant, line, name, newPassword, nothing } from '../fields.ts';
import { limits } from '../limits.ts';
import { plans } from '../workspace/plans.ts';
import { ownQuotas, quotaChanges, quotas } from '../workspace/quotas.ts';

const reservedSlugs = new Set(
  'admin api app assets cdn docs ftp help host imap internal localhost mail metrics ns1 ns2 pop smtp static status support www'.split(
    ' ',
  ),
);

const slug = z
  .string()
  .regex(/^[a-z0-9][a-z0-9-]{1,30}[a-z0-9]$/, fieldFaults.slug)
  .refine((value) => !reservedSlugs.has(value) && !value.startsWith('xn--'), fieldFaults.reserved);

export const tenant = z.object({
  id,
  slug: z.string(),
  name: z.string(),
  plan: z.enum(plans),
  status: z.enum(['active', 'suspended']),
  customDomain: z.string().nullable(),
});
export type Tenant = z.infer<typeof tenant>;

const tenantInUse = tenant.extend({
  createdAt: instant,
  /** The Postgres cluster that holds it. While that is down, the next five are null. */
  cluster: z.string(),
  users: z.int().nullable(),
  messages: z.int().nullable(),
  storageBytes: z.int().nullable(),
  mailToday: z.int().nullable(),
  quotas: quotas.nullable(),
  online: z.int(),
});
export type TenantInUse = z.infer<typeof tenantInUse>;

const bySlug = { access: 'operator', params: z.object({ slug: line(64) }) } as const;

export const hostEndpoints = {
  'GET /api/host/tenants': {
    summary: 'List tenants by slug. `q` is any part of a slug, name or custom domain',
    access: 'operator',
    query: z.object({
      q: line(254).default(''),
      after: line(64).default(''),
      limit: idParam.max(limits.tenantPage).default(25),
    }),
    reply: z.object({ tenants: z.array(tenantInUse), total: z.int(), hasMore: z.boolean() }),
  },
  'GET /api/host/tenants/:slug': {
    ...bySlug,
    summary: 'One tenant, with its quotas, its admins and who is online',
    reply: z.object({
      tenant: tenantInUse,
      ownQuotas,
      planQuotas: quotas,
      admins: z.array(z.object({ id, name: z.string(), email: z.string() })),
      online: z.array(z.object({ id, name: z.string() })),
    }),
  },
  'POST /api/host/tenants': {
    summary: 'Create a tenant. Without `adminPass`, a temporary password is made up and returned',
    access: 'operator',
    body: z.object({
      slug,
      name,
      plan: z.enum(plans).default('chat'),
      adminEmail: email,
      adminPass: newPassword.optional(),
    }),
    reply: z.object({ tenant, temporaryPassword: z.string().optional() }),
  },
  'PATCH /api/host/tenants/:slug': {
    ...bySlug,
    summary:
      'Rename, change the plan or quotas, suspend or restore. A null `customDomain` removes it',
    body: tenant
      .pick({ plan: true, status: true })
      .extend({ name, customDomain: line(300).nullable(), quotas: quotaChanges })
      .partial()
      .strict(),
    reply: z.object({ tenant }),
  },
  'POST /api/host/tenants/:slug/reset-admin': {
    ...bySlug,
    summary: 'Give the first admin, or whoever has `email`, admin rights and a temporary password',
    body: z.object({ email: email.optional() }),
    reply: z.object({ email: z.string(), temporaryPassword: z.string() }),
  },
  'DELETE /api/host/tenants/:slug': {
    ...bySlug,
    summary: 'Delete a tenant with its rows and files, for good. `confirm` must repeat the slug',
    query: z.object({ confirm: z.string() }),
    reply: nothing,
  },
  'GET /internal/tls-ask': {
    summary: 'Tells Caddy whether to get a certificate: 200 for a name that we serve, else 404',
    access: 'anyHost',
    query: z.object({ domain: z.string().default('') }),
    reply: nothing,
  },
} as const satisfies Endpoints;

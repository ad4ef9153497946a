import { z } from 'zod';
import type { Endpoints } from './endpoint.ts';
import { email, id, name, newPassword } from './fields.ts';
import { plans } from './plans.ts';

const reservedSlugs = new Set(
  'admin api app assets cdn docs ftp help host imap internal localhost mail metrics ns1 ns2 pop smtp static status support www'.split(
    ' ',
  ),
);

const slug = z
  .string()
  .regex(/^[a-z0-9][a-z0-9-]{1,30}[a-z0-9]$/, 'must be 3 to 32 of a-z, 0-9 and inner hyphens')
  .refine((value) => !reservedSlugs.has(value) && !value.startsWith('xn--'), 'is reserved');

export const tenant = z.object({
  id,
  slug: z.string(),
  name: z.string(),
  plan: z.enum(plans),
  status: z.enum(['active', 'suspended']),
  customDomain: z.string().nullable(),
});
export type Tenant = z.infer<typeof tenant>;

export const hostEndpoints = {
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
} as const satisfies Endpoints;

import { z } from 'zod';
import type { Endpoints } from '../endpoint.ts';
import { name } from '../fields.ts';
import { workspace } from '../workspace/workspace.ts';

export * from './colours.ts';

const colour = z
  .string()
  .regex(/^#[0-9a-f]{6}$/i, 'must be a colour such as #1a73e8')
  .toLowerCase()
  .nullable();

const iconFile = z.enum(['64.png', '180.png', '192.png', '512.png', 'maskable.png']);
export type IconFile = z.infer<typeof iconFile>;

/** With the workspace's current `brandVersion`, the reply may be cached for a week. */
const versioned = z.object({ v: z.string().optional() });
const branded = { access: 'admin', plan: 'branding', reply: z.object({ workspace }) } as const;

export const brandingEndpoints = {
  'PATCH /api/branding': {
    ...branded,
    summary: 'Change the name and colours. A null colour goes back to the default',
    body: z.object({ name, colour, iconColour: colour }).partial(),
  },
  'PUT /api/branding/logo': { ...branded, summary: 'Replace the logo', file: true },
  'DELETE /api/branding/logo': { ...branded, summary: 'Remove the logo' },
  'GET /api/branding/logo': {
    summary: 'Fetch the logo, or be sent to it under `R2_PUBLIC_URL`',
    access: 'public',
    query: versioned,
  },
  'GET /icons/:file': {
    summary: "Fetch an icon drawn from this tenant's logo and colours",
    access: 'public',
    params: z.object({ file: iconFile }),
    query: versioned,
  },
  'GET /manifest.webmanifest': { summary: "This tenant's web app manifest", access: 'public' },
} as const satisfies Endpoints;

import { z } from 'zod';
import { groupType } from '../chat/conversations.ts';
import type { Endpoints } from '../endpoint.ts';
import { plans } from './plans.ts';
import { quotas, usage } from './quotas.ts';

/** A tenant as its own people see it. */
export const workspace = z.object({
  name: z.string(),
  plan: z.enum(plans),
  /** The kinds of conversation that are switched on. */
  groupTypes: z.array(groupType),
  timeZone: z.string(),
  /** Whether the teams' conversations are listed with all others. */
  oneList: z.boolean(),
  /** Whether the rules for conversations that hold someone under 18 apply. */
  safeguarding: z.boolean(),
  /** This and the next two are null until chosen, and on a plan without branding. */
  logoUrl: z.string().nullable(),
  /** As the admin chose it. `accentsOf` gives the shades that are fit for text. */
  colour: z.string().nullable(),
  /** The background of the app's icon. */
  iconColour: z.string().nullable(),
  /** Changes whenever the icons do. */
  brandVersion: z.string(),
});
export type Workspace = z.infer<typeof workspace>;

export const workspaceEndpoints = {
  'GET /api/workspace': {
    summary: 'What the sign-in page shows of this tenant',
    access: 'public',
    reply: z.object({ workspace }),
  },
  'GET /api/usage': {
    summary: 'How many people, bytes of files and mails of today there are, and the limit on each',
    access: 'admin',
    reply: z.object({ usage, quotas }),
  },
} as const satisfies Endpoints;

export const workspaceEvents = { 'workspace:updated': workspace };

import { z } from 'zod';
import type { Endpoints } from './endpoint.ts';
import { groupType } from './groups.ts';
import { plans } from './plans.ts';

/** A tenant as its own people see it. */
export const workspace = z.object({
  name: z.string(),
  plan: z.enum(plans),
  /** The kinds of conversation that are switched on. */
  groupTypes: z.array(groupType),
  timeZone: z.string(),
});
export type Workspace = z.infer<typeof workspace>;

export const workspaceEndpoints = {
  'GET /api/workspace': {
    summary: 'What the sign-in page shows of this tenant',
    access: 'public',
    reply: z.object({ workspace }),
  },
} as const satisfies Endpoints;

export const workspaceEvents = { 'workspace:updated': workspace };

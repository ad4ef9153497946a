import { z } from 'zod';
import { groupType } from '../chat/conversations.ts';
import type { Endpoints } from '../endpoint.ts';
import { id, idParam, instant, nothing, timeZone } from '../fields.ts';
import { limits } from '../limits.ts';

const { min, max } = limits.retentionDays;
const daysError = `must be from ${min} to ${max} days, or null to keep messages for good`;

const settings = z.object({
  /** The kinds of conversation that are switched on, whether or not the plan has them. */
  groupTypes: z.array(groupType),
  timeZone,
  /** Allows more than one session on each class of device. */
  severalSessions: z.boolean(),
  /** Lists the teams' conversations with all others, in place of a view of their own. */
  oneList: z.boolean(),
  /** Applies the rules for conversations that hold someone under 18. */
  safeguarding: z.boolean(),
  retentionDays: z.int(daysError).min(min, daysError).max(max, daysError).nullable(),
});
export type Settings = z.infer<typeof settings>;

const auditEntry = z.object({
  id,
  /** Null for the operator. */
  actorId: id.nullable(),
  /** A stable name, such as `settings.changed`. */
  action: z.string(),
  /** Finishes a sentence that begins with the actor's name. People in it are mentions. */
  deed: z.string(),
  createdAt: instant,
});
export type AuditEntry = z.infer<typeof auditEntry>;

export const settingsEndpoints = {
  'GET /api/settings': {
    summary: "The workspace's settings, and whether `ADMPW_RESET` is set",
    access: 'admin',
    reply: z.object({
      settings,
      resetsAdminPassword: z.boolean(),
      /** The workspace is new, and its admin has neither finished nor skipped the set-up. */
      needsSetUp: z.boolean(),
      /** This is the operator's own workspace, which has the host panel at `/host`. */
      hasHostPanel: z.boolean(),
    }),
  },
  'POST /api/set-up/finish': {
    summary: 'Stop offering the set-up of a new workspace',
    access: 'admin',
    reply: nothing,
  },
  'PATCH /api/settings': {
    summary: 'Change some settings',
    access: 'admin',
    body: settings.partial(),
    reply: z.object({ settings }),
  },
  'GET /api/audit': {
    summary: 'What admins, managers and the operator did, newest first',
    access: 'admin',
    query: z.object({
      before: idParam.optional(),
      limit: idParam.max(limits.auditPage).default(50),
    }),
    reply: z.object({ entries: z.array(auditEntry), hasMore: z.boolean() }),
  },
  'GET /api/pages/:name': {
    summary: 'The Help or About page, as Markdown',
    access: 'member',
    params: z.object({ name: z.enum(['help', 'about']) }),
    reply: z.object({ markdown: z.string() }),
  },
} as const satisfies Endpoints;

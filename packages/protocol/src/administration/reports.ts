import { z } from 'zod';
import { message } from '../chat/messages.ts';
import type { Endpoints } from '../endpoint.ts';
import { fieldFaults } from '../field-faults.ts';
import { id, idParam, idParams, instant, nothing, text } from '../fields.ts';
import { limits } from '../limits.ts';

/** A message as it was. The addresses of its attachments lead to the copy's own route. */
const messageCopy = z.object({
  id,
  message,
  /** Empty for a direct conversation. */
  groupName: z.string(),
  cause: z.enum(['edited', 'deleted', 'reported']),
  createdAt: instant,
});
export type MessageCopy = z.infer<typeof messageCopy>;

/** Suspending the author of a reported message removes the message too. */
const outcome = z.enum(['removed', 'suspended', 'dismissed']);
export type ReportOutcome = z.infer<typeof outcome>;

const report = z.object({
  id,
  reporterId: id,
  /** The person who was reported, or who wrote the message. */
  userId: id,
  reason: z.string(),
  /** Null for a report of a person, and once the copy has expired. */
  copy: messageCopy.nullable(),
  createdAt: instant,
  /** Null while the report is open. */
  decision: z
    .object({ outcome, officerId: id, explanation: z.string(), createdAt: instant })
    .nullable(),
});
export type Report = z.infer<typeof report>;

const reason = text(limits.reportCharacters);
const page = z.object({ before: idParam.optional() });
const officerIds = z.object({ userIds: z.array(id).max(limits.welfareOfficers) });

export const reportEndpoints = {
  'POST /api/reports': {
    summary: 'Report a message or a person to the welfare officers',
    access: 'member',
    body: z
      .object({
        messageId: id.nullish(),
        userId: id.nullish(),
        reason: reason.refine((typed) => typed.trim() !== '', fieldFaults.empty),
      })
      .refine(({ messageId, userId }) => messageId || userId, {
        path: ['messageId'],
        message: 'or userId is required',
      }),
    reply: z.object({
      report: z.object({ id }),
      /** False when the accused is the only person who could have received it. */
      isDelivered: z.boolean(),
    }),
  },
  'GET /api/reports': {
    summary: 'For welfare officers and admins: the reports that are yours to read, newest first',
    access: 'member',
    query: page.extend({ state: z.enum(['open', 'closed']).optional() }),
    reply: z.object({ reports: z.array(report), hasMore: z.boolean() }),
  },
  'POST /api/reports/:id/decision': {
    summary: 'Close a report. Unless it is dismissed, the accused is given the explanation',
    access: 'member',
    params: idParams,
    body: z
      .object({ outcome, explanation: reason.default('') })
      .refine((body) => body.outcome === 'dismissed' || body.explanation.trim() !== '', {
        path: ['explanation'],
        message: fieldFaults.empty,
      }),
    reply: nothing,
  },
  'GET /api/originals': {
    summary: 'For welfare officers: the conversations that have originals, the latest first',
    access: 'member',
    reply: z.object({
      conversations: z.array(
        z.object({
          groupId: id,
          groupName: z.string(),
          authorIds: z.array(id),
          count: z.int(),
          latestAt: instant,
        }),
      ),
    }),
  },
  'GET /api/originals/:groupId': {
    summary: 'For welfare officers: read what was edited or deleted, newest first. It is audited',
    access: 'member',
    params: z.object({ groupId: idParam }),
    query: page,
    reply: z.object({ originals: z.array(messageCopy), hasMore: z.boolean() }),
  },
  'GET /api/message-copies/:id/files/:uploadId': {
    summary: 'For welfare officers: fetch an attachment of a reported message or of an original',
    access: 'member',
    params: idParams.extend({ uploadId: idParam }),
  },
  'GET /api/welfare-officers': {
    summary: 'List the named welfare officers. While there are none, the admins stand in',
    access: 'member',
    reply: officerIds,
  },
  'PUT /api/welfare-officers': {
    summary: 'Name the welfare officers',
    access: 'admin',
    body: officerIds,
    reply: officerIds,
  },
} as const satisfies Endpoints;

import { z } from 'zod';
import type { Endpoints } from '../endpoint.ts';
import { idParam, line } from '../fields.ts';
import { limits } from '../limits.ts';
import { message } from './messages.ts';

export const searchEndpoints = {
  'GET /api/search': {
    summary: 'Find messages by word start or quoted phrase, newest first',
    access: 'member',
    query: z.object({
      q: line(limits.searchCharacters).min(1, 'must not be empty'),
      groupId: idParam.optional(),
      userId: idParam.optional(),
      before: idParam.optional(),
      limit: idParam.max(limits.historyPage, `must be at most ${limits.historyPage}`).default(30),
    }),
    reply: z.object({ messages: z.array(message), hasMore: z.boolean() }),
  },
  'GET /api/messages/group/:groupId/files': {
    summary: "List a conversation's messages that carry files, newest first",
    access: 'member',
    params: z.object({ groupId: idParam }),
    query: z.object({
      kind: z.enum(['photos', 'files']).optional().meta({ description: 'Videos count as photos.' }),
      before: idParam.optional(),
      limit: idParam.max(limits.historyPage, `must be at most ${limits.historyPage}`).default(50),
    }),
    reply: z.object({ messages: z.array(message), hasMore: z.boolean() }),
  },
} as const satisfies Endpoints;

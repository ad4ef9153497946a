import { z } from 'zod';
import type { Endpoint, Endpoints } from '../endpoint.ts';
import { fieldFaults } from '../field-faults.ts';
import { id, idParam, idParams, instant, line, name, nothing, text } from '../fields.ts';
import { limits } from '../limits.ts';

const apiToken = z.object({
  id,
  label: z.string(),
  createdAt: instant,
  lastUsedAt: instant.nullable(),
});

/** Its id is a user id. */
const bot = z.object({ id, name: z.string(), tokens: z.array(apiToken) });
export type Bot = z.infer<typeof bot>;

const webhook = z.object({ name: z.string(), createdAt: instant });
export type Webhook = z.infer<typeof webhook>;

const onWebhook = { access: 'manager', params: idParams } as const;

export const programEndpoints = {
  'GET /api/bots': {
    summary: 'List the bots and their tokens',
    access: 'admin',
    reply: z.object({ bots: z.array(bot) }),
  },
  'POST /api/bots': {
    summary: 'Make a bot: a member that a program signs in as. Its first token is shown only now',
    access: 'admin',
    body: z.object({ name }),
    reply: z.object({ bot, token: z.string() }),
  },
  'DELETE /api/bots/:id': {
    summary: 'Delete a bot, and erase its messages',
    access: 'admin',
    params: idParams,
    reply: nothing,
  },
  'POST /api/bots/:id/tokens': {
    summary: 'Give a bot another API token, which is shown only now',
    access: 'admin',
    params: idParams,
    body: z.object({ label: name }),
    reply: z.object({ bot, token: z.string() }),
  },
  'DELETE /api/bots/:id/tokens/:tokenId': {
    summary: 'Revoke an API token, and close its sockets',
    access: 'admin',
    params: idParams.extend({ tokenId: idParam }),
    reply: nothing,
  },
  'GET /api/groups/:id/webhook': {
    ...onWebhook,
    summary: "Read a conversation's incoming webhook",
    reply: z.object({ webhook: webhook.nullable() }),
  },
  'PUT /api/groups/:id/webhook': {
    ...onWebhook,
    summary: 'Make the incoming webhook, or replace its secret path, which is shown only now',
    body: z.object({ name }),
    reply: z.object({ webhook, path: z.string() }),
  },
  'DELETE /api/groups/:id/webhook': {
    ...onWebhook,
    summary: 'Remove the incoming webhook. Its messages stay',
    reply: nothing,
  },
  'POST /api/hooks/:secret': {
    summary: 'Post to a conversation as Slack takes it. The reply is the text `ok`',
    access: 'anyHost',
    params: z.object({ secret: line(200) }),
    body: z.object({
      text: text(limits.messageCharacters).regex(/\S/, fieldFaults.empty),
    }),
  },
} as const satisfies Endpoints;

/** It upgrades to a WebSocket, so it is not among the routes that the typed client calls. */
export const streamEndpoint = {
  summary: 'Follow events on a plain WebSocket, one JSON array a frame',
  access: 'member',
  query: z.object({ cursor: z.coerce.number<number>().int().nonnegative().optional() }),
} as const satisfies Endpoint;

/** `again`: reconnect with the same cursor. `resync`: take a new one from `/api/sync` first. */
export const streamCloseCodes = { again: 1012, resync: 4409 } as const;

import { z } from 'zod';
import type { Endpoint, Endpoints } from './endpoint.ts';

export const programEndpoints = {} as const satisfies Endpoints;

/** It upgrades to a WebSocket, so it is not among the routes that the typed client calls. */
export const streamEndpoint = {
  summary: 'Follow events on a plain WebSocket, one JSON array a frame',
  access: 'member',
  query: z.object({ cursor: z.coerce.number<number>().int().nonnegative().optional() }),
} as const satisfies Endpoint;

/** `again`: reconnect with the same cursor. `resync`: take a new one from `/api/sync` first. */
export const streamCloseCodes = { again: 1012, resync: 4409 } as const;

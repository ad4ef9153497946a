import { z } from 'zod';
import type { Endpoints } from '../endpoint.ts';

export const operationEndpoints = {
  'GET /api/health': {
    summary: '200 while this node can serve; 503 while it drains or has no database',
    access: 'anyHost',
    reply: z.object({ status: z.literal('ok') }),
  },
  'GET /metrics': {
    summary: 'Prometheus text. The edge does not let it in from outside',
    access: 'anyHost',
  },
  'GET /api/openapi.json': { summary: 'This document', access: 'anyHost' },
} as const satisfies Endpoints;

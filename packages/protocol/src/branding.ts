import type { Endpoints } from './endpoint.ts';

export const brandingEndpoints = {} as const satisfies Endpoints;

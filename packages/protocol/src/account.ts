import type { Endpoints } from './endpoint.ts';

export const accountEndpoints = {} as const satisfies Endpoints;

import type { Endpoints } from './endpoint.ts';

export const availabilityEndpoints = {} as const satisfies Endpoints;

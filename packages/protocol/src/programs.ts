import type { Endpoints } from './endpoint.ts';

export const programEndpoints = {} as const satisfies Endpoints;

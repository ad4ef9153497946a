import type { Endpoints } from './endpoint.ts';

export const peopleEndpoints = {} as const satisfies Endpoints;

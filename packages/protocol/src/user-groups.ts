import type { Endpoints } from './endpoint.ts';

export const userGroupEndpoints = {} as const satisfies Endpoints;

export const userGroupEvents = {};

import type { Endpoints } from './endpoint.ts';

export const invitationEndpoints = {} as const satisfies Endpoints;

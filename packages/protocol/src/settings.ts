import type { Endpoints } from './endpoint.ts';

export const settingsEndpoints = {} as const satisfies Endpoints;

import type { Endpoints } from './endpoint.ts';

export const notificationEndpoints = {} as const satisfies Endpoints;

export const notificationEvents = {};

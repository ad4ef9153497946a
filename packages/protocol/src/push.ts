import type { Command, Endpoints } from './endpoint.ts';

export const pushEndpoints = {} as const satisfies Endpoints;

export const pushCommands = {} as const satisfies Record<string, Command>;

import type { z } from 'zod';
import { authEndpoints } from './auth.ts';
import { groupEndpoints } from './groups.ts';
import { hostEndpoints } from './host.ts';
import { messageEndpoints } from './messages.ts';
import { operationEndpoints } from './operations.ts';
import { searchEndpoints } from './search.ts';
import { syncEndpoints } from './sync.ts';
import { uploadEndpoints } from './uploads.ts';
import { userEndpoints } from './users.ts';
import { workspaceEndpoints } from './workspace.ts';

export const endpoints = {
  ...authEndpoints,
  ...groupEndpoints,
  ...hostEndpoints,
  ...messageEndpoints,
  ...operationEndpoints,
  ...searchEndpoints,
  ...syncEndpoints,
  ...uploadEndpoints,
  ...userEndpoints,
  ...workspaceEndpoints,
};

/** A method and a path, such as `'GET /api/sync'`. */
export type Route = keyof typeof endpoints;
export type EndpointOf<R extends Route> = (typeof endpoints)[R];

type Part = 'params' | 'query' | 'body';

/** One part of a request, as the server sees it after parsing. */
export type Parsed<R extends Route, P extends Part> =
  EndpointOf<R> extends Record<P, infer Schema> ? z.output<Schema> : undefined;

type Given<R extends Route, P extends Part> =
  EndpointOf<R> extends Record<P, infer Schema> ? Record<P, z.input<Schema>> : unknown;

/** A request, as a caller writes it. */
export type RequestOf<R extends Route> = Given<R, 'params'> &
  Partial<Given<R, 'query'>> &
  Given<R, 'body'> &
  (EndpointOf<R> extends { file: true } ? { file: File } : unknown);

export type ReplyOf<R extends Route> =
  EndpointOf<R> extends { reply: infer Schema } ? z.output<Schema> : never;

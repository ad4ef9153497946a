import type { z } from 'zod';
import { accountEndpoints } from './account.ts';
import { authEndpoints } from './auth.ts';
import { availabilityEndpoints } from './availability.ts';
import { brandingEndpoints } from './branding.ts';
import { groupEndpoints } from './groups.ts';
import { hostEndpoints } from './host.ts';
import { invitationEndpoints } from './invitations.ts';
import { messageEndpoints } from './messages.ts';
import { notificationEndpoints } from './notifications.ts';
import { operationEndpoints } from './operations.ts';
import { peopleEndpoints } from './people.ts';
import { programEndpoints } from './programs.ts';
import { pushEndpoints } from './push.ts';
import { scheduleEndpoints } from './schedule.ts';
import { searchEndpoints } from './search.ts';
import { settingsEndpoints } from './settings.ts';
import { syncEndpoints } from './sync.ts';
import { uploadEndpoints } from './uploads.ts';
import { userGroupEndpoints } from './user-groups.ts';
import { userEndpoints } from './users.ts';
import { workspaceEndpoints } from './workspace.ts';

export const endpoints = {
  ...authEndpoints,
  ...programEndpoints,
  ...pushEndpoints,
  ...notificationEndpoints,
  ...availabilityEndpoints,
  ...scheduleEndpoints,
  ...brandingEndpoints,
  ...settingsEndpoints,
  ...userGroupEndpoints,
  ...peopleEndpoints,
  ...invitationEndpoints,
  ...accountEndpoints,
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

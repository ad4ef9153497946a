import type { z } from 'zod';
import { peopleEndpoints } from './administration/accounts.ts';
import { brandingEndpoints } from './administration/branding.ts';
import { familyEndpoints } from './administration/families.ts';
import { invitationEndpoints } from './administration/invitations.ts';
import { accountEndpoints } from './administration/profile.ts';
import { reportEndpoints } from './administration/reports.ts';
import { settingsEndpoints } from './administration/settings.ts';
import { conversationEndpoints } from './chat/conversations.ts';
import { messageEndpoints } from './chat/messages.ts';
import { safeguardingEndpoints } from './chat/safeguarding.ts';
import { scheduledEndpoints } from './chat/scheduled.ts';
import { searchEndpoints } from './chat/search.ts';
import { syncEndpoints } from './chat/sync.ts';
import { threadEndpoints } from './chat/threads.ts';
import { uploadEndpoints } from './files/uploads.ts';
import { hostEndpoints } from './hosting/host.ts';
import { notificationEndpoints } from './notifications/notifications.ts';
import { pushEndpoints } from './notifications/push.ts';
import { operationEndpoints } from './operations/operations.ts';
import { userEndpoints } from './people/users.ts';
import { availabilityEndpoints } from './schedule/availability.ts';
import { commentEndpoints } from './schedule/comments.ts';
import { scheduleEndpoints } from './schedule/schedule.ts';
import { authEndpoints } from './sign-in/auth.ts';
import { programEndpoints } from './sign-in/programs.ts';
import { teamEndpoints } from './teams/teams.ts';
import { workspaceEndpoints } from './workspace/workspace.ts';

export const endpoints = {
  ...authEndpoints,
  ...programEndpoints,
  ...pushEndpoints,
  ...notificationEndpoints,
  ...availabilityEndpoints,
  ...scheduleEndpoints,
  ...brandingEndpoints,
  ...settingsEndpoints,
  ...teamEndpoints,
  ...peopleEndpoints,
  ...invitationEndpoints,
  ...familyEndpoints,
  ...accountEndpoints,
  ...conversationEndpoints,
  ...hostEndpoints,
  ...messageEndpoints,
  ...threadEndpoints,
  ...scheduledEndpoints,
  ...commentEndpoints,
  ...operationEndpoints,
  ...reportEndpoints,
  ...safeguardingEndpoints,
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

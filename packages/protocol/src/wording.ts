import { reportsWording } from './administration/reports-wording.ts';
import { administrationWording } from './administration/wording.ts';
import { safeguardingWording } from './chat/safeguarding-wording.ts';
import { chatWording } from './chat/wording.ts';
import { filesWording } from './files/wording.ts';
import { hostingWording } from './hosting/wording.ts';
import { notificationsWording } from './notifications/wording.ts';
import { operationsWording } from './operations/wording.ts';
import { peopleWording } from './people/wording.ts';
import type { Wording } from './phrases.ts';
import { platformWording } from './platform/wording.ts';
import { scheduleWording } from './schedule/wording.ts';
import { signInWording } from './sign-in/wording.ts';
import { teamsWording } from './teams/wording.ts';
import { workspaceWording } from './workspace/wording.ts';

/** All that the server says, by kind. It is the one place to translate. */
export const catalogue = [
  platformWording,
  workspaceWording,
  filesWording,
  peopleWording,
  chatWording,
  safeguardingWording,
  teamsWording,
  notificationsWording,
  scheduleWording,
  signInWording,
  administrationWording,
  reportsWording,
  hostingWording,
  operationsWording,
] as const;

type AllOf<Union> = (Union extends unknown ? (part: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;

type Section<Name extends keyof Wording> = AllOf<
  Extract<(typeof catalogue)[number], Record<Name, object>>[Name]
>;

export type Errors = Section<'errors'>;
export type AuditDeeds = Section<'audit'>;
export type Phrases = Section<'phrases'>;

import { administrationFeatures } from './administration/index.ts';
import { chatFeatures } from './chat/index.ts';
import { filesFeatures } from './files/index.ts';
import { hostingFeatures } from './hosting/index.ts';
import { notificationsFeatures } from './notifications/index.ts';
import { operationsFeatures } from './operations/index.ts';
import { peopleFeatures } from './people/index.ts';
import type { Feature } from './platform/index.ts';
import { scheduleFeatures } from './schedule/index.ts';
import { signInFeatures } from './sign-in/index.ts';
import { teamsFeatures } from './teams/index.ts';
import { workspaceFeatures } from './workspace/index.ts';

/** The modules from the lowest up, which is also the order in which their listeners run. */
export const features: Feature[] = [
  ...workspaceFeatures,
  ...filesFeatures,
  ...peopleFeatures,
  ...chatFeatures,
  ...teamsFeatures,
  ...notificationsFeatures,
  ...scheduleFeatures,
  ...signInFeatures,
  ...administrationFeatures,
  ...hostingFeatures,
  ...operationsFeatures,
];

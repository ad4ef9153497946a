import type { Feature } from '../../platform/index.ts';
import { followBirthdays, tellOfAdulthood } from './coming-of-age.ts';
import { familyRoutes } from './routes.ts';

export const families: Feature = {
  routes: familyRoutes,
  on: { cameOfAge: tellOfAdulthood },
  jobs: [followBirthdays],
};

import type { Feature } from '../../platform/index.ts';
import { peopleRoutes } from './routes.ts';

export const accounts: Feature = { routes: peopleRoutes };

import type { Feature } from '../platform/index.ts';
import { hosting } from './feature.ts';

export const hostingFeatures: Feature[] = [hosting];

export { readCatalogue } from './archive/catalogue.ts';
export { backUp, type Exported, exportTenant } from './archive/export.ts';
export { importTenant } from './archive/import.ts';
export type { Tally } from './archive/pieces.ts';
export { restore } from './archive/restore.ts';
export { createTenant } from './create-tenant.ts';
export { moveTenant } from './move-tenant.ts';
export { ensureRootTenant, type FirstAdmin } from './root-tenant.ts';
export { sweepStrayFiles } from './stray-files.ts';

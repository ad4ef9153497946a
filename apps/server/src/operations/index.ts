import type { Feature } from '../platform/index.ts';
import { operations } from './feature.ts';

export const operationsFeatures: Feature[] = [operations];

export type { Finding } from './doctor/check.ts';
export { diagnoseWith } from './doctor/diagnose.ts';
export { boundHeapGrowth } from './heap.ts';
export { measureProcess } from './scrape.ts';
export { type SeededTenant, type SeedSize, seedTenant, seedTenants } from './seed/seed.ts';

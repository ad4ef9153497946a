export { readCatalogue, backUp, type Exported, exportTenant, importTenant, type Tally, restore, moveTenant, sweepStrayFiles } from './hosting/index.ts';
export { type RunningNode, startNode } from './node.ts';
export { pruneLogBefore, type Config, parseConfig, type Platform, prepareDatabase } from './platform/index.ts';
export { diagnose, migrate, runRoutines, seed, withPlatform } from './tasks.ts';
export { type SeededTenant, seedTenant } from './operations/index.ts';

export {
  backUp,
  type Exported,
  exportTenant,
  importTenant,
  moveTenant,
  readCatalogue,
  restore,
  sweepStrayFiles,
  type Tally,
} from './hosting/index.ts';
export { type RunningNode, startNode } from './node.ts';
export { type SeededTenant, seedTenant } from './operations/index.ts';
export {
  type Config,
  type Platform,
  parseConfig,
  prepareDatabase,
  pruneLogBefore,
} from './platform/index.ts';
export { diagnose, migrate, runRoutines, seed, withPlatform } from './tasks.ts';

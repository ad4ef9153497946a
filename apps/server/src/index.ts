export { backUp, type Exported, exportTenant } from './archive/export.ts';
export { importTenant } from './archive/import.ts';
export { restore } from './archive/restore.ts';
export { diagnose } from './doctor/diagnose.ts';
export { type RunningNode, startNode } from './node.ts';
export { type Config, parseConfig } from './platform/config.ts';
export { migrate, withPlatform } from './prepare.ts';
export { type SeededTenant, seed } from './seed/seed.ts';

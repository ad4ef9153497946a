export { type RunningNode, startNode } from './node.ts';
export { type Config, parseConfig } from './platform/config.ts';
export { migrate } from './prepare.ts';
export { type SeededTenant, seed } from './seed/seed.ts';

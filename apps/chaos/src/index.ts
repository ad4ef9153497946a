export { runChaos } from './run-chaos.ts';
export { runUpgrade } from './run-upgrade.ts';

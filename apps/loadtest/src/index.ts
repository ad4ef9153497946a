export { type Channel, channelsOf } from './channels.ts';
export { faultsOf, formatReport, warningsOf } from './report.ts';
export { runLoad } from './run-load.ts';

export { type Channel, channelsOf } from './channels.ts';
export { faultsOf, formatReport } from './report.ts';
export { runLoad } from './run-load.ts';

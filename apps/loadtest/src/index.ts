export { type Channel, channelsOf } from './channels.ts';
export { htmlReport } from './html-report.ts';
export { faultsOf, formatReport, warningsOf } from './report.ts';
export { runLoad } from './run-load.ts';

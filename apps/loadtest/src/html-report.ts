import { drawPlot, type Plot } from './plot.ts';
import { faultsOf, type Report, totalsOf, warningsOf } from './report.ts';

const STYLE = `
:root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif }
body { max-width: 1120px; margin: 0 auto; padding: 16px 20px 40px }
.plots { display: grid; gap: 24px 32px; grid-template-columns: repeat(auto-fit, minmax(min(420px, 100%), 1fr)) }
figure { margin: 0 } figcaption { font-weight: 600 } figcaption span { margin-left: 8px }
text { fill: currentColor; font-size: 13px; opacity: .75 }
.grid { stroke: currentColor; opacity: .15 }
polyline { fill: none; stroke: currentColor; stroke-width: 2; stroke-linejoin: round }
.line0 { color: light-dark(#1d5fd0, #7fb0ff) } .line1 { color: light-dark(#b4480a, #ffa561) }
.sound, .fault, .warning { padding: 8px 14px; border-radius: 8px }
.sound { background: #2da44e28 } .fault { background: #e5484d33 } .warning { background: #f5a62333 }
dl { columns: 300px; column-gap: 32px; font-variant-numeric: tabular-nums }
dl div { display: flex; justify-content: space-between; padding: 4px 0; border-bottom: 1px solid #8883; break-inside: avoid }`;

function plotsOf({ timeline, percentiles }: Report): Plot[] {
  const ticks = timeline.map((_, second) => `${second + 1} s`);
  const each = (name: keyof Report['timeline'][number]): number[] =>
    timeline.map((second) => second[name]);
  return [
    { title: 'Deliveries a second', ticks, lines: { deliveries: each('deliveries') } },
    { title: 'Messages a second', ticks, lines: { messages: each('messages') } },
    { title: 'Send to receipt (ms)', ticks, lines: { p50: each('p50Ms'), p99: each('p99Ms') } },
    {
      title: 'Send to receipt by percentile (ms)',
      ticks: percentiles.map(({ percent }) => String(percent)),
      lines: { ms: percentiles.map(({ ms }) => ms) },
    },
    {
      title: 'Busiest worker of the generator (%)',
      ticks,
      lines: { busy: each('generatorBusyPercent') },
    },
  ];
}

/** One page that needs no other file. It holds only numbers and our own words. */
export function htmlReport(report: Report): string {
  const faults = faultsOf(report);
  const totals = totalsOf(report).map(
    ([label, value]) => `<div><dt>${label}</dt><dd>${value}</dd></div>`,
  );
  return `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>Rookery load report</title><style>${STYLE}</style>
<h1>Load report</h1>
<p class="${faults ? 'fault' : 'sound'}">${faults ?? 'Every socket got every message, once and in order.'}</p>
${warningsOf(report)
  .map((warning) => `<p class="warning">${warning}</p>`)
  .join('\n')}
<div class="plots">${plotsOf(report).map(drawPlot).join('\n')}</div>
<h2>Totals</h2><dl>${totals.join('\n')}</dl></html>
`;
}

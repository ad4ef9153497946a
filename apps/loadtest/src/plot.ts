import { formatNumber } from './table.ts';

const WIDTH = 520;
const HEIGHT = 220;
const [LEFT, RIGHT, TOP, BOTTOM] = [70, WIDTH - 24, 12, HEIGHT - 28];
const MOST_TICKS = 8;

export interface Plot {
  title: string;
  /** One for each point. They are set at even distances. */
  ticks: string[];
  lines: Record<string, number[]>;
}

/** The first of 1, 2, 4, 6, 8, 10, 20 and so on that is at least `value`. */
function roundUp(value: number): number {
  if (value <= 0) return 1;
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([1, 2, 4, 6, 8].find((step) => step * power >= value) ?? 10);
}

/** A line chart that starts at zero, as HTML. Nothing is escaped, so pass no text from outside. */
export function drawPlot({ title, ticks, lines }: Plot): string {
  const most = roundUp(Math.max(...Object.values(lines).flat()));
  const x = (at: number): string =>
    (LEFT + ((RIGHT - LEFT) * at) / Math.max(1, ticks.length - 1)).toFixed(1);
  const y = (value: number): string => (BOTTOM - ((BOTTOM - TOP) * value) / most).toFixed(1);

  const grid = [0, most / 2, most].map(
    (value) =>
      `<path class="grid" d="M${LEFT} ${y(value)}H${RIGHT}"/><text x="${LEFT - 8}" y="${y(value)}" dy="4" text-anchor="end">${formatNumber(value)}</text>`,
  );
  const step = Math.ceil(ticks.length / MOST_TICKS);
  const labels = ticks.map((tick, at) =>
    at % step ? '' : `<text x="${x(at)}" y="${HEIGHT - 8}" text-anchor="middle">${tick}</text>`,
  );
  const strokes = Object.values(lines).map(
    (values, line) =>
      `<polyline class="line${line}" points="${values.map((value, at) => `${x(at)},${y(value)}`).join(' ')}"/>`,
  );
  const names = Object.keys(lines);
  const legend =
    names.length > 1 ? names.map((name, line) => `<span class="line${line}">${name}</span>`) : [];
  return `<figure><figcaption>${title} ${legend.join(' ')}</figcaption>
<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${title}">${[...grid, ...labels, ...strokes].join('')}</svg></figure>`;
}

import { endpoints } from '@rookery/protocol';
import { loopbackFetch } from '@rookery/stack';
import type { Channel } from '../../channels.ts';
import type { BenchCase, Measure } from '../bench-case.ts';
import { startProduct } from '../contenders.ts';

const DAY = 86_400_000;
const MONTH = Date.UTC(2031, 5, 1);
const MONTH_QUERY = '/api/schedule/occurrences?from=2031-06-01T00:00:00Z&to=2031-07-01T00:00:00Z';
/** Each day of the month has three single events and a date of one weekly series. */
const OCCURRENCES = 30 * 4;

function eventLines(name: string, day: number, hour: number, rule?: string): string[] {
  const stamp = (at: number): string =>
    new Date(day + at * 3_600_000).toISOString().replace(/[-:]|\.000Z/g, '');
  return [
    'BEGIN:VEVENT',
    `SUMMARY:${name}`,
    `DTSTART:${stamp(hour)}`,
    `DTEND:${stamp(hour + 1)}`,
    ...(rule ? [`RRULE:${rule}`] : []),
    'END:VEVENT',
  ];
}

/** A busy club, up to the end of the month. Its seven weekly series have run since the first day. */
function calendarOf(years: number): string {
  const days = Array.from(
    { length: years * 365 + 30 },
    (_, at) => MONTH + (at - years * 365) * DAY,
  );
  const singles = days.flatMap((day) =>
    [10, 13, 16].flatMap((hour) => eventLines('Game', day, hour)),
  );
  const series = days.slice(0, 7).flatMap((day) => eventLines('Practice', day, 18, 'FREQ=WEEKLY'));
  return ['BEGIN:VCALENDAR', ...singles, ...series, 'END:VCALENDAR'].join('\r\n');
}

async function withHistory({ url, tokens }: Channel, years: number): Promise<Measure> {
  const [admin, member] = tokens.map((token) => ({ authorization: `Bearer ${token}` }));
  const body = new FormData();
  body.set('file', new File([calendarOf(years)], 'history.ics'));
  const path = '/api/schedule/import?timeZone=Europe/Berlin&tracksAvailability=true';
  const imported = await loopbackFetch(url + path, { method: 'POST', headers: admin, body });
  const { rows } = endpoints['POST /api/schedule/import'].reply.parse(await imported.json());
  if (rows.some(({ error }) => error)) throw new Error('The history was not imported whole');

  return async (seconds) => {
    const began = performance.now();
    let queries = 0;
    while (performance.now() - began < seconds * 1000) {
      const reply = await loopbackFetch(url + MONTH_QUERY, { headers: member });
      const found = (await reply.text()).split('"recurrenceId"').length - 1;
      if (found !== OCCURRENCES) throw new Error(`The month had ${found} occurrences`);
      queries++;
    }
    return { 'ms/query': (performance.now() - began) / queries };
  };
}

export const scheduleHistory: BenchCase = {
  name: 'schedule-history',
  about: "A month's query after ten years of events, against the same after one year",
  targets: { 'ms/query': { atMost: 2 } },
  async prepare(bench) {
    const [older, younger] = (await startProduct(bench, { tenants: 2, users: 2 })).channels;
    if (!older || !younger) throw new Error('Two tenants were asked for');
    return { product: await withHistory(older, 10), baseline: await withHistory(younger, 1) };
  },
};

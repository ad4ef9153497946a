import { endpoints, limits } from '@rookery/protocol';
import { type Ask, repeatTo, requireCount, type Timed, times } from './drive.ts';

const DAY = 86_400_000;
const QUERY_DAYS = 730;
const IMPORT = 'POST /api/schedule/import?timeZone=Europe/Berlin&tracksAvailability=true';

/** The date so many days after tomorrow. */
export function dateIn(days: number): string {
  return new Date(Date.now() + (days + 1) * DAY).toISOString().slice(0, 10);
}

const TWO_YEARS = `GET /api/schedule/occurrences?from=${dateIn(0)}T00:00:00Z&to=${dateIn(QUERY_DAYS)}T00:00:00Z`;

function eventLines(uid: string, day: number, zone: string, ...more: string[]): string[] {
  const start = `DTSTART;TZID=${zone}:${dateIn(day).replaceAll('-', '')}T130000`;
  return ['BEGIN:VEVENT', `UID:${uid}`, start, 'DURATION:PT1H', ...more, 'END:VEVENT'];
}

function calendarOf(events: string[][]): File {
  return new File([['BEGIN:VCALENDAR', ...events.flat(), 'END:VCALENDAR'].join('\r\n')], 'a.ics');
}

async function feedOf(ask: Ask): Promise<string> {
  const reply = JSON.parse(await ask('POST /api/schedule/feed'));
  return `GET ${endpoints['POST /api/schedule/feed'].reply.parse(reply).path}`;
}

/** As many daily series as a query may return, with every text at its longest. */
export async function driveDailySeries(timed: Timed, ask: Ask): Promise<void> {
  const count = Math.floor(limits.occurrencesPerQuery / QUERY_DAYS);
  await timed('schedule: create events', async () => {
    for (let at = 0; at < count; at++) {
      await ask('POST /api/schedule/events', {
        title: repeatTo(limits.eventTitleCharacters, `Training_${at}_`),
        location: repeatTo(limits.eventLocationCharacters, 'Südplatz,'),
        description: repeatTo(
          limits.eventDescriptionCharacters,
          at % 2 ? 'Café crème.' : `練習試合${at}`,
        ),
        ...{ start: `${dateIn(0)}T13:00`, end: `${dateIn(0)}T14:00`, timeZone: 'Europe/Berlin' },
        ...{ rrule: 'FREQ=DAILY', tracksAvailability: true },
      });
    }
  });
  const all = await timed('schedule: two years', () => ask(TWO_YEARS));
  requireCount(all, '"recurrenceId"', count * QUERY_DAYS);
  const keywords = encodeURIComponent('training "習" 試 "合" creme af absent');
  const none = await timed('schedule: keywords', () => ask(`${TWO_YEARS}&q=${keywords}`));
  requireCount(none, '"recurrenceId"', 0);
  await timed('schedule: 20 such queries at once', () =>
    Promise.all(times(20, () => ask(`${TWO_YEARS}&answer=going`))),
  );
}

/** One series of which as many dates as are allowed were moved and have a long text of their own. */
export async function driveChangedDates(timed: Timed, ask: Ask): Promise<void> {
  const zone = 'Europe/Berlin';
  const changed = times(limits.changedDates, (day) => {
    const id = `RECURRENCE-ID;TZID=${zone}:${dateIn(day).replaceAll('-', '')}T130000`;
    const text = repeatTo(limits.eventDescriptionCharacters, `Bring_kit_${day}.`);
    return eventLines('long', day + 1, zone, id, `DESCRIPTION:${text}`);
  });
  const file = calendarOf([eventLines('long', 0, zone, 'RRULE:FREQ=DAILY;COUNT=1100'), ...changed]);
  requireCount(await timed('changed dates: import', () => ask(IMPORT, file)), '"error":null', 1);
  const found = await timed('changed dates: keywords', () => ask(`${TWO_YEARS}&q=bring`));
  const [first] = endpoints['GET /api/schedule/occurrences'].reply.parse(
    JSON.parse(found),
  ).occurrences;
  const event = `/api/schedule/events/${first?.eventId}`;
  await timed('changed dates: read', () => ask(`GET ${event}`));
  const text = await timed('changed dates: download', () => ask(`GET ${event}/ics`));
  requireCount(text, 'BEGIN:VEVENT', limits.changedDates + 1);
  const later = { start: `${dateIn(0)}T15:00`, end: `${dateIn(0)}T16:00` };
  await timed('changed dates: edit all', () => ask(`PATCH ${event}`, later));
  await timed('changed dates: delete', () => ask(`DELETE ${event}`));
}

/** The largest files that are imported, and what reads all their events afterwards. */
export async function driveImports(timed: Timed, ask: Ask, rows: number): Promise<void> {
  const lines = times(
    rows,
    (at) => `Game ${at},${dateIn(at % 700)},10:00,${repeatTo(450, 'Bring boots. ')}`,
  );
  const sheet = new File([['Title,Date,Time,Description', ...lines].join('\r\n')], 'a.csv');
  const preview = await timed('import: preview a sheet', () => ask(`${IMPORT}&dryRun=true`, sheet));
  requireCount(preview, '"error":null', rows);

  const zones = Intl.supportedValuesOf('timeZone');
  const calendar = calendarOf(
    times(rows, (at) =>
      eventLines(
        `game-${at}`,
        5 + (at % 700),
        zones[at % zones.length] ?? 'UTC',
        `SUMMARY:Game ${at}`,
        `DESCRIPTION:${repeatTo(330, 'Bring boots. ')}`,
        ...(at % 10 === 0 ? ['RRULE:FREQ=WEEKLY;COUNT=2'] : []),
      ),
    ),
  );
  requireCount(
    await timed('import: a calendar', () => ask(IMPORT, calendar)),
    '"error":null',
    rows,
  );
  await timed('imported: two years', () => ask(TWO_YEARS));
  const feed = await feedOf(ask);
  requireCount(await timed('imported: feed, every zone', () => ask(feed)), 'BEGIN:VEVENT', rows);

  const pending = await timed('imported: pending answers', () => ask('GET /api/schedule/pending'));
  const { occurrences } = endpoints['GET /api/schedule/pending'].reply.parse(JSON.parse(pending));
  const answers = occurrences.map(({ eventId, recurrenceId }) => ({
    eventId,
    recurrenceId,
    status: 'going',
  }));
  await timed('imported: answer them', () => ask('PUT /api/schedule/answers', { answers }));
}

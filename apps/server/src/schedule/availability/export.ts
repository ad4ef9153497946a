import { standingHeadings } from '@rookery/protocol';
import { writeCsv } from '@rookery/sheets';
import { fullName } from '../../people/index.ts';
import { spellLocalTime } from '../../platform/index.ts';
import type { EventDate } from '../event.ts';
import type { NamedAttendee } from './attendees.ts';

function sectionsOf(attendees: NamedAttendee[]): { heading: string; people: NamedAttendee[] }[] {
  return standingHeadings.flatMap(([standing, heading]) => {
    const people = attendees.filter((each) => each.standing === standing);
    return standing === 'waiting' && people.length === 0 ? [] : { heading, people };
  });
}

export function asCsv(date: EventDate, attendees: NamedAttendee[]): Iterable<string> {
  const about = [date.title, date.start.replace('T', ' ')];
  return writeCsv([
    ['Last name', 'First name', 'Response', 'Note', 'Event', 'Start'],
    ...sectionsOf(attendees).flatMap(({ heading, people }) =>
      people.map(({ lastName, firstName, note }) => [lastName, firstName, heading, note, ...about]),
    ),
  ]);
}

export function asText(date: EventDate, attendees: NamedAttendee[]): string {
  const sections = sectionsOf(attendees).map(({ heading, people }) => [
    `${heading} (${people.length})`,
    ...people.map((each) => fullName(each) + (each.note && `: ${each.note}`)),
  ]);
  const title = [date.title, spellLocalTime(date.start), date.location].filter(Boolean);
  return `${[title, ...sections].map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

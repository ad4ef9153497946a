import { fold } from '@rookery/protocol';
import { nameOf, type Person } from './avatar.tsx';

/** Whether each word of the query starts a word of the text, ignoring case and accents. */
export function matchesName(text: string, query: string): boolean {
  const words = ` ${fold(text).replaceAll('-', ' ')}`;
  return fold(query)
    .split(/[\s-]+/)
    .every((part) => words.includes(/^[ -~]/.test(part) ? ` ${part}` : part));
}

const collator = new Intl.Collator();

/** The people whose name or display name matches, in alphabetical order. */
export function findPeople<T extends Person>(people: readonly T[], query: string): T[] {
  return people
    .filter((person) => matchesName(`${person.name} ${person.displayName ?? ''}`, query))
    .sort((a, b) => collator.compare(nameOf(a), nameOf(b)));
}

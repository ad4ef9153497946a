import type { Message } from '@rookery/protocol';
import { fullName } from '../../people/index.ts';

/** Members of a conversation, and the names by which each alone can be called. */
export interface MemberNames {
  ids: Set<number>;
  /** Null where several people share the name. */
  names: Map<string, number | null>;
}

export interface NamedPerson {
  id: number;
  firstName: string;
  lastName: string;
  displayName: string | null;
}

/** The keys for looking up mentioned people: ids, and the first two words of each possible name. */
export interface MentionKeys {
  ids: Set<number>;
  heads: Set<string>;
}

/** Code, a stored mention, or an `@` that starts a word, unlike one in an address or a link. */
const CANDIDATE =
  /```.*?```|`[^`\n]+`|<@(\d{1,15}|everyone)>|(?<![\p{L}\p{N}\p{M}/])@(?=[^\s@])/gsu;
const NAME_END = /(?<=\S)(?![\p{L}\p{N}\p{M}])/gu;
const LONGEST_NAME = 200;
/** Bounds the work that one message can cause. A name of more parts can be mentioned by id. */
const MOST_NAME_PARTS = 8;

function keyOf(name: string): string {
  return name.normalize().toLowerCase();
}

/** A display name outranks a full name, and a full name a first name. */
export function namesOf(people: NamedPerson[]): MemberNames {
  const names = new Map<string, number | null>();
  const ranks = [
    (p: NamedPerson) => p.firstName,
    fullName,
    (p: NamedPerson) => p.displayName ?? '',
  ];
  for (const nameOf of ranks) {
    for (const [key, [first, second]] of Map.groupBy(people, (person) => keyOf(nameOf(person)))) {
      if (key && first) names.set(key, second ? null : first.id);
    }
  }
  return { ids: new Set(people.map(({ id }) => id)), names };
}

/** Each stretch of text after the `@` at `index` that could be a name, the shortest first. */
function possibleNames(typed: string, index: number): string[] {
  const text = typed.slice(index + 1, index + 1 + LONGEST_NAME).toWellFormed();
  const ends = [...text.matchAll(NAME_END).take(MOST_NAME_PARTS)];
  return ends.map((end) => text.slice(0, end.index));
}

/**
 * Adds the keys of a text's mentions to `known`, which is returned as it is if the text has none.
 */
export function mentionKeysIn(typed: string, known?: MentionKeys): MentionKeys | undefined {
  if (!typed.includes('@')) return known;
  let keys = known;
  for (const { 0: token, 1: stored, index } of typed.matchAll(CANDIDATE)) {
    if (token.startsWith('`') || stored === 'everyone') continue;
    keys ??= { ids: new Set(), heads: new Set() };
    if (stored) keys.ids.add(Number(stored));
    for (const name of stored ? [] : possibleNames(typed, index)) {
      keys.heads.add(name.split(' ', 2).join(' ').trimEnd().normalize());
    }
  }
  return keys;
}

/** The longest name that follows the `@` at `index`. */
function nameAt(
  typed: string,
  index: number,
  { names }: MemberNames,
): { who: number | 'everyone'; length: number } | undefined {
  for (const name of possibleNames(typed, index).reverse()) {
    const key = keyOf(name);
    const who = key === 'everyone' ? key : names.get(key);
    if (who !== undefined) return who === null ? undefined : { who, length: name.length };
  }
  return undefined;
}

type Resolved = Pick<Message, 'mentionIds' | 'mentionsEveryone'> & { content: string };

/** Turns each `@Name` into a stored mention. Only members of the conversation count as mentioned. */
export function resolveMentions(
  typed: string,
  members: MemberNames,
  mayMentionEveryone: boolean,
): Resolved {
  if (!typed.includes('@')) return { content: typed };
  const mentioned = new Set<number | 'everyone'>();
  let content = '';
  let taken = 0;
  for (const { 0: token, 1: stored, index } of typed.matchAll(CANDIDATE)) {
    if (index < taken || token.startsWith('`')) continue;
    const found = stored
      ? {
          who: stored === 'everyone' ? ('everyone' as const) : Number(stored),
          length: token.length - 1,
        }
      : nameAt(typed, index, members);
    if (!found) continue;
    const allowed = found.who !== 'everyone' || mayMentionEveryone;
    if (allowed) mentioned.add(found.who);
    else if (!stored) continue;
    content += typed.slice(taken, index) + (allowed ? `<@${found.who}>` : '@everyone');
    taken = index + 1 + found.length;
  }
  const mentionIds = [...members.ids.intersection(mentioned)].sort((a, b) => a - b);
  return {
    content: content + typed.slice(taken),
    mentionIds: mentionIds.length > 0 ? mentionIds : undefined,
    mentionsEveryone: mentioned.has('everyone') || undefined,
  };
}

import { atSignsInProse, hasAtSign, type Message, NAME_END, opensMention } from '@rookery/protocol';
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

/** A stored mention, or an at sign that a name may follow. */
interface Candidate {
  index: number;
  stored?: string;
}

const STORED = /<@(\d{1,15}|everyone)>/y;
const WORD_END = /(?<=\S)(?![\p{L}\p{N}\p{M}])/gu;
const ANY_END = new RegExp(NAME_END, 'gu');
const LONGEST_NAME = 200;
/** These bound the work that one message can cause. A longer name can be mentioned by id. */
const MOST_NAME_PARTS = 8;
const UNSPACED_NAME = /^[^@＠]{0,24}/u;

function candidatesIn(typed: string): Candidate[] {
  return atSignsInProse(typed).flatMap((index) => {
    STORED.lastIndex = index - 1;
    const stored = STORED.exec(typed)?.[1];
    if (stored) return { index: index - 1, stored };
    return /[^\s@＠]/.test(typed.charAt(index + 1)) && opensMention(typed, index) ? { index } : [];
  });
}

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
  const ends = [...text.matchAll(WORD_END).take(MOST_NAME_PARTS)].map((end) => end.index);
  const start = UNSPACED_NAME.exec(text)?.[0] ?? '';
  if (/[^ -~]/.test(start)) {
    for (const { index: end } of start.matchAll(ANY_END)) if (end < start.length) ends.push(end);
  }
  return ends.sort((a, b) => a - b).map((end) => text.slice(0, end));
}

/**
 * Adds the keys of a text's mentions to `known`, which is returned as it is if the text has none.
 */
export function mentionKeysIn(typed: string, known?: MentionKeys): MentionKeys | undefined {
  if (!hasAtSign(typed)) return known;
  let keys = known;
  for (const { index, stored } of candidatesIn(typed)) {
    if (stored === 'everyone') continue;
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
  if (!hasAtSign(typed)) return { content: typed };
  const mentioned = new Set<number | 'everyone'>();
  let content = '';
  let taken = 0;
  for (const { index, stored } of candidatesIn(typed)) {
    if (index < taken) continue;
    const found = stored
      ? {
          who: stored === 'everyone' ? ('everyone' as const) : Number(stored),
          length: `@${stored}>`.length,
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

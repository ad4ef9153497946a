import type { Message } from '@rookery/protocol';
import { memberships } from '../groups/access.ts';
import type { Tx } from '../platform/database/database.ts';
import { anyOf } from '../platform/database/tables.ts';
import { fullName } from '../users/load.ts';

/** The members of a conversation, and the names by which each alone can be called. */
export interface Roll {
  ids: Set<number>;
  /** Null where several people share the name. */
  names: Map<string, number | null>;
}

interface Person {
  id: number;
  firstName: string;
  lastName: string;
  displayName: string | null;
}

export const nobody: Roll = { ids: new Set(), names: new Map() };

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
export function rollOf(people: Person[]): Roll {
  const names = new Map<string, number | null>();
  const ranks = [(p: Person) => p.firstName, fullName, (p: Person) => p.displayName ?? ''];
  for (const nameOf of ranks) {
    for (const [key, [first, second]] of Map.groupBy(people, (person) => keyOf(nameOf(person)))) {
      if (key && first) names.set(key, second ? null : first.id);
    }
  }
  return { ids: new Set(people.map(({ id }) => id)), names };
}

export async function loadRolls(tx: Tx, groupIds: number[]): Promise<Map<number, Roll>> {
  if (groupIds.length === 0) return new Map();
  const people = await memberships(tx)
    .innerJoin('users', 'users.id', 'groupMembers.userId')
    .select(['groupId', 'users.id', 'firstName', 'lastName', 'displayName'])
    .where('groupId', '=', anyOf(groupIds))
    .execute();
  const byGroup = Map.groupBy(people, (person) => person.groupId);
  return new Map([...byGroup].map(([groupId, members]) => [groupId, rollOf(members)]));
}

/** The longest name that `text` starts with. */
function nameAtStartOf(
  text: string,
  roll: Roll,
): { who: number | 'everyone'; length: number } | undefined {
  for (const { index: length } of [...text.matchAll(NAME_END).take(MOST_NAME_PARTS)].reverse()) {
    const key = keyOf(text.slice(0, length));
    const who = key === 'everyone' ? key : roll.names.get(key);
    if (who !== undefined) return who === null ? undefined : { who, length };
  }
  return undefined;
}

type Resolved = Pick<Message, 'mentionIds' | 'mentionsEveryone'> & { content: string };

/** Turns each `@Name` into a stored mention. Only members of the conversation count as mentioned. */
export function resolveMentions(typed: string, roll: Roll, mayMentionEveryone: boolean): Resolved {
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
      : nameAtStartOf(typed.slice(index + 1, index + 1 + LONGEST_NAME), roll);
    if (!found) continue;
    const allowed = found.who !== 'everyone' || mayMentionEveryone;
    if (allowed) mentioned.add(found.who);
    else if (!stored) continue;
    content += typed.slice(taken, index) + (allowed ? `<@${found.who}>` : '@everyone');
    taken = index + 1 + found.length;
  }
  const mentionIds = [...roll.ids.intersection(mentioned)].sort((a, b) => a - b);
  return {
    content: content + typed.slice(taken),
    mentionIds: mentionIds.length > 0 ? mentionIds : undefined,
    mentionsEveryone: mentioned.has('everyone') || undefined,
  };
}

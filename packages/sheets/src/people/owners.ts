// Decides whose each column is. That takes the whole header: "Player" is the row's own person in
// one roster, and in another the child of the person in the "Name" column.
import type { Meaning } from '../header.ts';
import {
  type ChildPart,
  type GuardianPart,
  type Part,
  type PersonField,
  type PersonHeader,
  readPersonHeader,
  SLOTS,
  type Slot,
} from './headers.ts';

const GUARDIAN_PARTS: GuardianPart[] = ['name', 'firstName', 'lastName', 'email', 'phone'];
const CHILD_PARTS: ChildPart[] = ['name', 'firstName', 'lastName', 'birthDate', 'userGroups'];

function isName({ part }: PersonHeader): boolean {
  return part === 'name' || part === 'firstName' || part === 'surnameFirst';
}

/** Numbers the people of a row as they appear. A header that comes again is the next person's. */
function slotGiver(): (header: PersonHeader, text: string) => Slot | undefined {
  const people: string[] = [];
  const seen: string[] = [];
  return ({ owner, number = '1' }, text) => {
    const repeats = seen.filter((other) => other === text).length;
    const person = `${owner} ${number} ${repeats}`;
    seen.push(text);
    if (!people.includes(person)) people.push(person);
    return SLOTS[people.indexOf(person)];
  };
}

/** `example` is a row below the header, if one is at hand. */
export function meaningsOf(
  texts: string[],
  example: string[] = [],
): (Meaning<PersonField> | undefined)[] {
  const headers = texts.map(readPersonHeader);
  const names = headers.flatMap((header, at) =>
    header && isName(header) ? { ...header, value: example[at] ?? '' } : [],
  );
  const [players = [], plain = [], contacts = []] = ['player', 'plain', 'contact'].map((owner) =>
    names.filter((name) => name.owner === owner),
  );
  const hasGuardians = names.length > players.length + plain.length + contacts.length;
  const differ = (a: string, b: string): boolean => !a.includes(b) && !b.includes(a);
  const playersAreChildren =
    new Set(players.map(({ number }) => number ?? '1')).size > 1 ||
    (!hasGuardians && plain.some((a) => players.some((b) => differ(a.value, b.value))));
  const contactsAreGuardians = contacts.some(
    ({ number }) => players.length > 0 || (number && plain.length > 0),
  );
  const [guardianSlot, childSlot] = [slotGiver(), slotGiver()];

  function fieldOf(header: PersonHeader, text: string): PersonField | undefined {
    const { owner, part } = header;
    const isOwn = { plain: true, player: !playersAreChildren, contact: !contactsAreGuardians };
    if (owner === 'plain' || ((owner === 'player' || owner === 'contact') && isOwn[owner])) {
      return owner === 'contact' && isName(header) && plain.length > 0 ? undefined : part;
    }
    if (owner === 'player') {
      const known = among(CHILD_PARTS, part);
      const slot = known && childSlot(header, text);
      return known && slot && `child${slot}.${known}`;
    }
    const known = among(GUARDIAN_PARTS, part);
    const slot = known && guardianSlot(header, text);
    // Under two header rows, a team's column may merely follow the last guardian's.
    if (part === 'userGroups') return part;
    return known && slot && `guardian${slot}.${known}`;
  }

  const meanings = headers.map((header, at) => {
    const field = header && fieldOf(header, texts[at] ?? '');
    return header && field && { field, rank: header.rank };
  });
  return meanings.map((meaning, at) => {
    const field =
      headers[at]?.owner === 'plain' && guardiansContact(meanings, at, headers[at]?.number);
    return meaning && field ? { ...meaning, field } : meaning;
  });
}

function among<P extends Part>(parts: P[], part: Part): P | undefined {
  return parts.find((each) => each === part);
}

/** In "Player, Parent, Email", the address is that of the guardian before it, who has no other. */
function guardiansContact(
  meanings: (Meaning<PersonField> | undefined)[],
  at: number,
  number: string | undefined,
): PersonField | undefined {
  const fields = meanings.map((meaning) => meaning?.field);
  const part = fields[at];
  if (part !== 'email' && part !== 'phone') return undefined;
  const owner = fields.slice(0, at).findLast((field) => field && /name$/i.test(field));
  const before = SLOTS.find((each) => owner?.startsWith(`guardian${each}`));
  // "Email 1" may follow "Parent 2".
  const slot = before && (SLOTS.find((each) => `${each}` === number && each <= before) ?? before);
  return slot && !fields.includes(`guardian${slot}.${part}`)
    ? `guardian${slot}.${part}`
    : undefined;
}

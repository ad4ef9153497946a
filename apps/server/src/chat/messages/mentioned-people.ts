import { type CallFunction, storedFunction } from '../../platform/index.ts';
import {
  type MemberNames,
  type MentionKeys,
  mentionKeysIn,
  type NamedPerson,
  namesOf,
} from './mentions.ts';

declare module '../../platform/database/calls.ts' {
  interface Procedures {
    people_named(
      wanted: { groupId: number; ids: number[]; heads: string[] }[],
    ): (NamedPerson & { groupId: number })[];
  }
}

const PERSON = 'u.id, u.first_name, u.last_name, u.display_name';
const IS_MEMBER = `(select true from group_members
  where (tenant_id, group_id, user_id) = (current_tenant(), w."groupId", u.id) limit 1)`;

/** Of those who share a name of one word, two are enough to show that it is ambiguous. */
function membersNamed(name: string): string {
  return `
    select named.* from unnest(w.heads) head, lateral (
      select ${PERSON} from users u
      where tenant_id = current_tenant() and name_head(${name}) = upper(head) and ${name} <> ''
        and ${IS_MEMBER}
      limit case when head not like '% %' then 2 end) named`;
}

/** Row security would turn the indexes of names off, so this runs as the owner and names the tenant. */
export const peopleNamedFunction: string = storedFunction(
  'people_named',
  `begin
    return (
      select coalesce(json_agg(json_build_object('groupId', w."groupId", 'id', p.id,
        'firstName', p.first_name, 'lastName', p.last_name, 'displayName', p.display_name)), '[]')
      from json_to_recordset(given) as w ("groupId" bigint, ids bigint[], heads text[]), lateral (
        select one.* from unnest(w.ids) wanted, lateral (
          select ${PERSON} from users u
          where (tenant_id, id) = (current_tenant(), wanted) and ${IS_MEMBER} limit 1) one
        union ${membersNamed('first_name')}
        union ${membersNamed(`first_name || ' ' || last_name`)}
        union ${membersNamed('display_name')}) p);
  end`,
  { asOwner: true },
);

interface Text {
  groupId: number;
  content: string;
}

const NOBODY = namesOf([]);

function keysByConversation(texts: Text[]): Map<number, MentionKeys> {
  const byConversation = new Map<number, MentionKeys>();
  for (const { groupId, content } of texts) {
    const keys = mentionKeysIn(content, byConversation.get(groupId));
    if (keys) byConversation.set(groupId, keys);
  }
  return byConversation;
}

async function lookUp(
  call: CallFunction,
  wanted: [number, MentionKeys][],
): Promise<Map<number, MemberNames>> {
  if (wanted.length === 0) return new Map();
  const people = await call(
    'people_named',
    wanted.map(([groupId, { ids, heads }]) => ({ groupId, ids: [...ids], heads: [...heads] })),
  );
  const byConversation = Map.groupBy(people, (person) => person.groupId);
  return new Map([...byConversation].map(([groupId, members]) => [groupId, namesOf(members)]));
}

/**
 * For each conversation, the members whom these texts could mention, however many others it has.
 * Texts without a mention cost no query.
 */
export async function loadMentioned(
  call: CallFunction,
  texts: Text[],
): Promise<(groupId: number) => MemberNames> {
  const found = await lookUp(call, [...keysByConversation(texts)]);
  return (groupId) => found.get(groupId) ?? NOBODY;
}

/**
 * As `loadMentioned`, but whoever is mentioned by id, as the app does it, is presumed a member. That
 * spares the query, and the caller must check it.
 */
export async function presumeMentioned(
  call: CallFunction,
  texts: Text[],
): Promise<(groupId: number) => MemberNames> {
  const wanted = [...keysByConversation(texts)];
  const found = await lookUp(
    call,
    wanted.filter(([, { heads }]) => heads.size > 0),
  );
  for (const [groupId, { ids }] of wanted) {
    const named = found.get(groupId) ?? NOBODY;
    found.set(groupId, { ...named, ids: ids.union(named.ids) });
  }
  return (groupId) => found.get(groupId) ?? NOBODY;
}

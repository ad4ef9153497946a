import type { ConversationType, Parsed } from '@rookery/protocol';
import type { Insertable } from 'kysely';
import { fullName, isActivePerson } from '../../people/index.ts';
import {
  type Actor,
  anyOf,
  refusal,
  type Tables,
  type Tx,
  type WriteTx,
} from '../../platform/index.ts';
import { loadWorkspace } from '../../workspace/index.ts';
import { requireNotBlocked } from '../blocks/blocks.ts';
import { requireGuardians } from '../safeguarding/guardians.ts';
import { noteMinors } from '../safeguarding/originals.ts';
import { joinConversation } from './membership.ts';

type NewConversation = Omit<Insertable<Tables['groups']>, 'id' | 'state'>;

/** Makes a conversation without checking rights. One whose type is switched off starts hidden. */
export async function insertConversation(
  tx: WriteTx,
  conversation: NewConversation,
  memberIds: number[],
): Promise<number> {
  const id = tx.nextId();
  const { groupTypes } = await loadWorkspace(tx);
  const state = groupTypes.includes(conversation.type) ? 'shown' : 'hidden';
  await tx.db
    .insertInto('groups')
    .values({ ...conversation, id, state })
    .execute();
  await joinConversation(tx, { id, type: conversation.type }, memberIds);
  return id;
}

/**
 * Refuses unknown people, and a pair that may not talk directly. A private group counts as a pair
 * when only two of its members are active people, so that a bot or a suspended account is no way
 * around the rule.
 */
export async function requireMayConverse(
  tx: WriteTx,
  actorId: number,
  userIds: number[],
): Promise<void> {
  const people = await tx.db
    .selectFrom('users')
    .select(['id', 'firstName', 'lastName', 'acceptsDirect', isActivePerson.as('isActivePerson')])
    .where('id', '=', anyOf(userIds))
    .where('status', '!=', 'deleted')
    .execute();
  if (people.length < userIds.length) throw refusal('person.notFound');
  const others = people.filter(({ id }) => id !== actorId);
  const activeOthers = others.filter((person) => person.isActivePerson);
  if (activeOthers.length > 1) return;
  const alone = activeOthers.length === 1 ? activeOthers : others;
  const unwilling = alone.find(({ acceptsDirect }) => !acceptsDirect);
  if (unwilling) throw refusal('conversation.directDeclined', { name: fullName(unwilling) });
  await tx.announce('pairProposed', { actorId, otherIds: alone.map(({ id }) => id) });
}

/** Starts a conversation of people whom its starter has chosen, if they may be brought together. */
async function startChosen(
  tx: WriteTx,
  actorId: number,
  conversation: NewConversation,
  userIds: number[],
): Promise<number> {
  const people = { memberIds: [], addedIds: userIds };
  await requireMayConverse(tx, actorId, userIds);
  await requireNotBlocked(tx, actorId, conversation.type, people);
  await requireGuardians(tx, conversation.type, people);
  const groupId = await insertConversation(tx, conversation, userIds);
  await noteMinors(tx, { groupId, userId: actorId });
  return groupId;
}

async function openDirect(tx: WriteTx, actorId: number, userIds: number[]): Promise<number> {
  if (userIds.length !== 2) throw refusal('conversation.directNeedsOneOther');
  const directPair = userIds.toSorted((a, b) => a - b).join('-');
  const existing = await tx.db
    .selectFrom('groups')
    .select('id')
    .where('directPair', '=', directPair)
    .executeTakeFirst();
  if (existing) return existing.id;
  return startChosen(tx, actorId, { type: 'direct', name: '', directPair }, userIds);
}

async function requireSwitchedOn(tx: Tx, type: ConversationType): Promise<void> {
  const { groupTypes } = await loadWorkspace(tx);
  if (groupTypes.includes(type)) return;
  throw refusal('conversation.typeSwitchedOff', { type });
}

export async function requireMayCreateChannel(tx: Tx, actor: Actor): Promise<void> {
  await requireSwitchedOn(tx, 'public');
  if (actor.role !== 'admin') throw refusal('channel.adminsCreate');
}

/** Starts a private or a direct conversation. */
export async function createConversation(
  tx: WriteTx,
  actor: Actor,
  type: 'private' | 'direct',
  { name, description, readOnly, memberIds }: Parsed<'POST /api/groups', 'body'>,
): Promise<number> {
  await requireSwitchedOn(tx, type);
  if (readOnly) throw refusal('conversation.readOnlyNeedsChannel');
  const userIds = [...new Set([actor.userId, ...memberIds])];
  if (type === 'direct') return openDirect(tx, actor.userId, userIds);
  return startChosen(
    tx,
    actor.userId,
    { type, name: name ?? '', description, ownerId: actor.userId },
    userIds,
  );
}

import { type EventKind, type EventKindFields, limits } from '@rookery/protocol';
import { type RawBuilder, sql } from 'kysely';
import { deedOf, everyone, refusal, type Tx, type WriteTx } from '../platform/index.ts';
import { audit } from '../workspace/index.ts';
import type { OwnDate } from './event.ts';

export async function addDefaultTypes(tx: WriteTx): Promise<void> {
  const types = [
    { name: 'Event', colour: '#6366f1', minutes: 60, isDefault: true },
    { name: 'Game', colour: '#16a34a', minutes: 180, isDefault: false },
    { name: 'Practice', colour: '#f59e0b', minutes: 60, isDefault: false },
  ];
  await tx.db
    .insertInto('eventTypes')
    .values(types.map((type) => ({ ...type, id: tx.nextId() })))
    .execute();
}

/** The default one comes first, since it is the oldest and cannot be deleted. */
export async function loadTypes({ db }: Tx): Promise<[EventKind, ...EventKind[]]> {
  const [first, ...others] = await db
    .selectFrom('eventTypes')
    .select(['id', 'name', 'colour', 'minutes', 'isDefault'])
    .orderBy('id')
    .execute();
  if (!first) throw refusal('eventType.notFound');
  return [first, ...others];
}

export async function defaultTypeId(tx: Tx): Promise<number> {
  return (await loadTypes(tx))[0].id;
}

export function typeNamed(types: EventKind[], name: string): EventKind | undefined {
  return types.find((type) => type.name.toLowerCase() === name.toLowerCase());
}

function typeOf(types: EventKind[], id: number): EventKind {
  const type = types.find((each) => each.id === id);
  if (!type) throw refusal('eventType.notFound');
  return type;
}

function requireFreeName(types: EventKind[], { id, name }: EventKind): void {
  const holder = typeNamed(types, name);
  if (holder && holder.id !== id) throw refusal('eventType.nameTaken', { name });
}

export async function addType(
  tx: WriteTx,
  actorId: number,
  given: EventKindFields,
): Promise<EventKind> {
  const types = await loadTypes(tx);
  const type = { ...given, id: tx.nextId(), isDefault: false };
  if (types.length >= limits.eventTypes) {
    throw refusal('eventType.tooMany', { most: limits.eventTypes });
  }
  requireFreeName(types, type);
  await tx.db.insertInto('eventTypes').values(type).execute();
  await audit(tx, actorId, deedOf('eventType.created', { name: type.name }));
  tx.emit('schedule:changed', everyone, 0);
  return type;
}

export async function changeType(
  tx: WriteTx,
  actorId: number,
  id: number,
  changes: Partial<EventKindFields>,
): Promise<EventKind> {
  const types = await loadTypes(tx);
  const before = typeOf(types, id);
  const type = { ...before, ...changes };
  if (type.isDefault && type.name !== before.name) throw refusal('eventType.defaultKeepsName');
  requireFreeName(types, type);
  await tx.db.updateTable('eventTypes').set(type).where('id', '=', id).execute();
  await audit(tx, actorId, deedOf('eventType.changed', { name: type.name }));
  tx.emit('schedule:changed', everyone, 0);
  return type;
}

export async function deleteType(tx: WriteTx, actorId: number, id: number): Promise<void> {
  const types = await loadTypes(tx);
  const { isDefault, name } = typeOf(types, id);
  if (isDefault) throw refusal('eventType.defaultStays');
  const ofType = JSON.stringify({ typeId: id });
  await tx.db.updateTable('events').set({ typeId: types[0].id }).where('typeId', '=', id).execute();
  await tx.db
    .updateTable('events')
    .set({
      exceptions: sql<RawBuilder<OwnDate[]>>`(
        select jsonb_agg(case when own @> ${ofType} then own - 'typeId' else own end)
        from jsonb_array_elements(exceptions) own)`,
    })
    .where(sql<boolean>`exceptions @> ${`[${ofType}]`}`)
    .execute();
  await tx.db.deleteFrom('eventTypes').where('id', '=', id).execute();
  await audit(tx, actorId, deedOf('eventType.deleted', { name }));
  tx.emit('schedule:changed', everyone, 0);
}

import type { Readable } from 'node:stream';
import type { Child } from '@rookery/protocol';
import { loadUsers } from '../../people/index.ts';
import {
  deedOf,
  jsonPieces,
  type SignedIn,
  streamInSlices,
  type Tx,
} from '../../platform/index.ts';
import { loadTeams } from '../../teams/index.ts';
import { audit } from '../../workspace/index.ts';
import { childOfGuardian } from './access.ts';

/** It holds what the child wrote, and nothing that others wrote to them. */
async function recordOf(tx: Tx, child: Child): Promise<object> {
  const { id, firstName, lastName, birthDate, email, consent } = child;
  const [profile, guardians, teams, answers, attendance, away, messages, files] = await Promise.all(
    [
      tx.db
        .selectFrom('users')
        .select(['displayName', 'aboutMe', 'phone', 'createdAt', 'lastSeenAt'])
        .where('id', '=', id)
        .executeTakeFirstOrThrow(),
      loadUsers(tx, child.guardianIds),
      loadTeams(tx, child.userGroupIds),
      tx.db
        .selectFrom('answers')
        .innerJoin('events', 'events.id', 'eventId')
        .select(['title as event', 'recurrenceId as date', 'standing', 'note', 'answeredBy'])
        .where('userId', '=', id)
        .orderBy('recurrenceId')
        .execute(),
      tx.db
        .selectFrom('attendance')
        .innerJoin('eventDates', 'eventDates.id', 'dateId')
        .innerJoin('events', 'events.id', 'eventId')
        .select(['title as event', 'recurrenceId as date', 'mark'])
        .where('userId', '=', id)
        .orderBy('recurrenceId')
        .execute(),
      tx.db
        .selectFrom('awayPeriods')
        .select(['firstDay', 'lastDay', 'note'])
        .where('userId', '=', id)
        .orderBy('firstDay')
        .execute(),
      tx.db
        .selectFrom('messages')
        .select(['id', 'groupId', 'createdAt', 'content'])
        .where('userId', '=', id)
        .where('system', '=', false)
        .where('content', 'is not', null)
        .orderBy('id')
        .execute(),
      tx.db
        .selectFrom('uploads')
        .select(['name', 'size', 'createdAt'])
        .where('userId', '=', id)
        .where('use', '!=', 'discarded')
        .orderBy('id')
        .execute(),
    ],
  );
  return {
    child: { id, firstName, lastName, birthDate, email, ...profile },
    guardians: guardians.map(({ id, name }) => ({ id, name })),
    consent,
    teams: teams.map(({ name }) => name),
    answers,
    attendance,
    away,
    messages,
    files,
  };
}

export async function exportChild({ actor, read, write }: SignedIn, id: number): Promise<Readable> {
  const record = await read(async (tx) => recordOf(tx, await childOfGuardian(tx, actor, id)));
  await write(async (tx) => {
    await childOfGuardian(tx, actor, id);
    await audit(tx, actor.userId, deedOf('family.exported', { child: { userId: id } }));
  });
  return streamInSlices(jsonPieces(record));
}

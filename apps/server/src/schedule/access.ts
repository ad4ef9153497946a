import type { EventFields } from '@rookery/protocol';
import { type Selectable, type SelectQueryBuilder, sql } from 'kysely';
import { type Actor, refusal, type Tables, type Tx } from '../platform/index.ts';
import { requireTeams } from '../teams/index.ts';
import { type Child, loadChildren } from './children.ts';
import type { StoredEvent } from './event.ts';

export interface Viewer extends Pick<Actor, 'userId' | 'manages'> {
  userGroupIds: number[];
  coachedTeamIds: number[];
  children: Child[];
}

export type Invitation = Pick<StoredEvent, 'userGroupIds' | 'isPrivate' | 'createdBy'>;
type EventQuery = SelectQueryBuilder<Tables, 'events', Selectable<Tables['events']>>;

export async function viewerOf(
  tx: Tx,
  { userId, manages }: Pick<Actor, 'userId' | 'manages'>,
): Promise<Viewer> {
  const [rows, children] = await Promise.all([
    tx.db
      .selectFrom('userGroupMembers')
      .select(['userGroupId', 'isCoach'])
      .where('userId', '=', userId)
      .execute(),
    loadChildren(tx, userId),
  ]);
  return {
    userId,
    manages,
    children,
    userGroupIds: rows.map((row) => row.userGroupId),
    coachedTeamIds: rows.flatMap((row) => (row.isCoach ? row.userGroupId : [])),
  };
}

/** Managers run every event. A coach runs those that invite only teams that they coach. */
export function runsEvent(
  viewer: Viewer,
  { userGroupIds }: Pick<Invitation, 'userGroupIds'>,
): boolean {
  if (viewer.manages) return true;
  return userGroupIds.length > 0 && userGroupIds.every((id) => viewer.coachedTeamIds.includes(id));
}

export function invitesEveryone({ userGroupIds, isPrivate }: Invitation): boolean {
  return userGroupIds.length === 0 && !isPrivate;
}

/** A deleted team stays on its events and invites nobody, so they never widen to everyone. */
export function isInvited(
  viewer: Pick<Viewer, 'userId' | 'userGroupIds'>,
  event: Invitation,
): boolean {
  if (event.userGroupIds.length === 0) return !event.isPrivate || event.createdBy === viewer.userId;
  return event.userGroupIds.some((id) => viewer.userGroupIds.includes(id));
}

export function invitedChildren(viewer: Viewer, event: Invitation): Child[] {
  return viewer.children.filter((child) => isInvited(child, event));
}

/** The first names of the viewer's children whose teams are invited. An event for all names none. */
export function childNamesAt(viewer: Viewer, event: Invitation): string[] {
  if (invitesEveryone(event)) return [];
  return invitedChildren(viewer, event).map(({ firstName }) => firstName);
}

/** A guardian is not invited along with a child, but follows the event and answers for them. */
export function isFamilyInvited(viewer: Viewer, event: Invitation): boolean {
  return isInvited(viewer, event) || invitedChildren(viewer, event).length > 0;
}

/** Whether the viewer is this person, or a guardian of theirs. */
export function answersFor(viewer: Viewer, userId: number): boolean {
  return viewer.userId === userId || viewer.children.some((child) => child.userId === userId);
}

/** A change posts in its teams and notifies them, so its maker must still be in one. */
export function canEdit(viewer: Viewer, event: Invitation): boolean {
  if (runsEvent(viewer, event)) return true;
  return event.createdBy === viewer.userId && event.isPrivate && isInvited(viewer, event);
}

export function seesAnswers(viewer: Viewer, event: StoredEvent): boolean {
  return event.tracksAvailability && (viewer.manages || isFamilyInvited(viewer, event));
}

/** Every read of events for a person starts here. */
export function visibleEvents({ db }: Tx, viewer: Viewer): EventQuery {
  const all = db.selectFrom('events').selectAll();
  if (viewer.manages) return all;
  const teamIds = [viewer, ...viewer.children].flatMap((person) => person.userGroupIds);
  return all.where((eb) =>
    eb.or([
      eb('isPrivate', '=', false),
      eb('createdBy', '=', viewer.userId),
      sql<boolean>`user_group_ids && ${teamIds}`,
    ]),
  );
}

export async function eventOf(tx: Tx, viewer: Viewer, id: number): Promise<StoredEvent> {
  const event = await visibleEvents(tx, viewer).where('id', '=', id).executeTakeFirst();
  if (!event) throw refusal('event.notFound');
  return event;
}

/** Checks who and what an event would refer to. What it refers to already needs no check. */
export async function requireAllowed(
  tx: Tx,
  viewer: Viewer,
  wanted: Pick<EventFields, 'userGroupIds' | 'isPrivate' | 'typeId'>,
  before?: StoredEvent,
): Promise<void> {
  const added = wanted.userGroupIds.filter((id) => !before?.userGroupIds.includes(id));
  const areOwn = added.every((id) => viewer.userGroupIds.includes(id));
  if (
    !runsEvent(viewer, wanted) &&
    !(wanted.isPrivate && areOwn && wanted.userGroupIds.length > 0)
  ) {
    throw refusal('event.ownTeamsOnly');
  }
  const [, type] = await Promise.all([
    requireTeams(tx, added),
    tx.db.selectFrom('eventTypes').select('id').where('id', '=', wanted.typeId).executeTakeFirst(),
  ]);
  if (!type) throw refusal('eventType.notFound');
}

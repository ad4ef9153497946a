import type { EventChanges } from '@rookery/protocol';
import type { WriteTx } from '../platform/index.ts';
import { isInvited } from './access.ts';
import type { Participant } from './audience.ts';
import type { EventDate } from './event.ts';
import { withdrawReminders } from './reminders.ts';
import { dateToTell, type Target } from './target.ts';
import { type Tidings, tell } from './tell.ts';

/** A new title or description is not worth anyone's attention. */
function deedOf(
  before: EventDate,
  after: EventDate,
  isOff: boolean,
  { rrule, start, end, timeZone }: EventChanges,
): Tidings['deed'] | undefined {
  const isToggled =
    before.cancelled !== after.cancelled || before.event.cancelled !== after.event.cancelled;
  if (isToggled) return after.cancelled ? 'cancelled' : 'restored';
  if (isOff) return undefined;
  const isRetimed = (start ?? end ?? timeZone) !== undefined;
  if (isRetimed && (before.startAt !== after.startAt || before.endAt !== after.endAt))
    return 'moved';
  if (rrule !== undefined) return 'rescheduled';
  return before.location === after.location ? undefined : 'relocated';
}

/** Tells each user group what an edit means for it: those that stay, come and go. */
export async function tellOfEdit(
  tx: WriteTx,
  people: Participant[],
  actorId: number,
  target: Target,
  after: EventDate,
  changes: EventChanges,
): Promise<void> {
  const { date: before, scope } = target;
  const isOff = scope === 'this' ? after.cancelled : after.event.cancelled;
  const deed = deedOf(before, after, isOff, changes);
  const was = dateToTell(target);
  // A series that is edited from one of its cancelled dates is told of by the next that is on.
  const date =
    dateToTell({ date: after, scope: after.cancelled && !isOff ? 'all' : scope }) ?? (was && after);
  if (!date) return;

  const [old, now] = [new Set(before.event.userGroupIds), new Set(after.event.userGroupIds)];
  const [kept, added, removed] = [now.intersection(old), now.difference(old), old.difference(now)];
  if (was && (deed === 'cancelled' || deed === 'moved')) await withdrawReminders(tx, was);
  if (deed && (kept.size > 0 || added.size === 0)) {
    await tell(tx, people, { deed, actorId, date, scope, userGroupIds: [...kept] });
  }
  if (added.size > 0 && !isOff) {
    await tell(tx, people, { deed: 'scheduled', actorId, date, scope, userGroupIds: [...added] });
  }
  if (was && removed.size > 0 && now.size > 0 && !before.event.cancelled) {
    const leftOut = people.filter((person) => !isInvited(person, after.event));
    const userGroupIds = [...removed];
    await tell(tx, leftOut, { deed: 'uninvited', actorId, date: was, scope, userGroupIds });
  }
}

import type { EventChanges } from '@rookery/protocol';
import type { WriteTx } from '../platform/index.ts';
import { isInvited } from './access.ts';
import { type Announcement, announceChange } from './announce.ts';
import type { Participant } from './audience.ts';
import type { EventDate } from './event.ts';
import { withdrawReminders } from './reminders.ts';
import { dateToAnnounce, type Target } from './target.ts';

/** A new title or description is not worth anyone's attention. */
function changeOf(
  before: EventDate,
  after: EventDate,
  isOff: boolean,
  { rrule, start, end, timeZone }: EventChanges,
): Announcement['change'] | undefined {
  const isToggled =
    before.cancelled !== after.cancelled || before.event.cancelled !== after.event.cancelled;
  if (isToggled) return after.cancelled ? 'cancelled' : 'restored';
  if (isOff) return undefined;
  const isRetimed = (start ?? end ?? timeZone) !== undefined;
  if (isRetimed && (before.startAt !== after.startAt || before.endAt !== after.endAt))
    return 'moved';
  if (rrule !== undefined) return 'rescheduled';
  if (before.location !== after.location) return 'relocated';
  return before.meetMinutes === after.meetMinutes ? undefined : 'meetingMoved';
}

/** Tells each team what an edit means for it: those that stay, come and go. */
export async function announceEdit(
  tx: WriteTx,
  people: Participant[],
  actorId: number,
  target: Target,
  after: EventDate,
  changes: EventChanges,
): Promise<void> {
  const { date: before, scope } = target;
  const isOff = scope === 'this' ? after.cancelled : after.event.cancelled;
  const change = changeOf(before, after, isOff, changes);
  const was = dateToAnnounce(target);
  // A series that is edited from one of its cancelled dates is announced by its next live date.
  const date =
    dateToAnnounce({ date: after, scope: after.cancelled && !isOff ? 'all' : scope }) ??
    (was && after);
  if (!date) return;

  const [old, now] = [new Set(before.event.userGroupIds), new Set(after.event.userGroupIds)];
  const [kept, added, removed] = [now.intersection(old), now.difference(old), old.difference(now)];
  if (was && (change === 'cancelled' || change === 'moved')) await withdrawReminders(tx, was);
  if (change && (kept.size > 0 || added.size === 0)) {
    await announceChange(tx, people, { change, actorId, date, scope, teamIds: [...kept] });
  }
  if (added.size > 0 && !isOff) {
    await announceChange(tx, people, {
      change: 'scheduled',
      actorId,
      date,
      scope,
      teamIds: [...added],
    });
  }
  if (was && removed.size > 0 && now.size > 0 && !before.event.cancelled) {
    const leftOut = people.filter((person) => !isInvited(person, after.event));
    const teamIds = [...removed];
    await announceChange(tx, leftOut, { change: 'uninvited', actorId, date: was, scope, teamIds });
  }
}

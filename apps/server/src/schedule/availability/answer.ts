import type { GivenAnswer } from '@rookery/protocol';
import { anyOf, mapInSlices, refusal, type WriteTx } from '../../platform/index.ts';
import { answersFor, isInvited, runsEvent, type Viewer, visibleEvents } from '../access.ts';
import { type Answer, loadAnswers } from '../answers.ts';
import { loadParticipants } from '../audience.ts';
import { type EventDate, isOver, keyOf, takesAnswers } from '../event.ts';
import { requireDate } from '../locate.ts';
import { saveAnswers } from './places.ts';

/**
 * After the deadline one can still drop out, which frees the place. Those who run the event can
 * correct anything.
 */
function requireOpen(viewer: Viewer, date: EventDate, given: GivenAnswer, old?: Answer): void {
  if (!date.event.tracksAvailability) throw refusal('answer.notAsked', { title: date.title });
  if (date.cancelled) throw refusal('answer.eventCancelled', { title: date.title });
  if (runsEvent(viewer, date.event) || takesAnswers(date)) return;
  if (isOver(date)) throw refusal('answer.eventOver', { title: date.title });
  if (old && (given.status === 'notGoing' || isUnchanged(given, old))) return;
  throw refusal('answer.deadlinePassed', { title: date.title });
}

function isUnchanged({ status }: GivenAnswer, old: Answer): boolean {
  return status === (old.standing === 'waiting' ? 'going' : old.standing);
}

/**
 * Whoever says Going joins the waiting list, and `saveAnswers` gives them a place if there is one.
 */
function toAnswer(
  tx: WriteTx,
  who: Pick<Answer, 'userId' | 'answeredBy'>,
  given: GivenAnswer,
  old?: Answer,
): Answer[] {
  const { eventId, recurrenceId, status, note } = given;
  if (status === null) return [];
  if (old && isUnchanged(given, old)) return [{ ...old, ...who, note: note ?? old.note }];
  const standing = status === 'going' ? 'waiting' : status;
  return [{ eventId, recurrenceId, ...who, standing, note: note ?? '', turn: tx.nextId() }];
}

export async function answer(
  tx: WriteTx,
  viewer: Viewer,
  answers: GivenAnswer[],
  userId = viewer.userId,
): Promise<EventDate[]> {
  const isFamily = answersFor(viewer, userId);
  if (!isFamily && !viewer.manages && viewer.coachedTeamIds.length === 0) {
    throw refusal('answer.forOthersForbidden');
  }
  const events = await visibleEvents(tx, viewer)
    .where('id', '=', anyOf(answers.map(({ eventId }) => eventId)))
    .execute();
  const lastForEach = new Map(
    answers.map((each) => [keyOf(each.eventId, each.recurrenceId), each]),
  );
  const asked = await mapInSlices(lastForEach.values(), (given) => {
    const event = events.find(({ id }) => id === given.eventId);
    if (!event) throw refusal('event.notFound');
    if (!isFamily && !runsEvent(viewer, event)) throw refusal('answer.forOthersForbidden');
    return { given, date: requireDate(event, given.recurrenceId) };
  });
  const dates = asked.map(({ date }) => date);
  const privateEvents = events.filter((event) => event.isPrivate);
  const [people, answersTo] = await Promise.all([
    loadParticipants(tx, privateEvents, [userId]),
    loadAnswers(tx, dates),
  ]);
  const person = people.find((each) => each.userId === userId);
  if (!person) throw refusal('person.notFound');

  const who = { userId, answeredBy: viewer.userId };
  const updates = await mapInSlices(asked, ({ given, date }) => {
    const before = answersTo(date);
    const old = before.find((each) => each.userId === userId);
    if (!isInvited(person, date.event)) throw refusal('answer.inviteesOnly');
    requireOpen(viewer, date, given, old);
    const after = [...before.filter((each) => each !== old), ...toAnswer(tx, who, given, old)];
    return { date, before, after };
  });
  await saveAnswers(tx, people, updates);
  tx.emit('availability:answered', { userIds: [userId, ...person.guardianIds] }, 0);
  return dates;
}

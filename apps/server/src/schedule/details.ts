import type { EventDetail } from '@rookery/protocol';
import { mapInSlices, refusal, type Tx } from '../platform/index.ts';
import { canEdit, isFamilyInvited, runsEvent, type Viewer } from './access.ts';
import { loadAttachments } from './attachments/attachments.ts';
import { recordedAmong } from './date-rows.ts';
import { loadDuties } from './duties/load.ts';
import { type EventDate, keyOf } from './event.ts';
import { presentDates, presentEvent } from './present.ts';
import { loadSquads } from './squads/squad.ts';

/** Gives all that the page of each date shows, in a number of queries that does not grow with them. */
export async function presentDetails(
  tx: Tx,
  viewer: Viewer,
  dates: EventDate[],
): Promise<EventDetail[]> {
  const [occurrences, attachmentsOf, recorded] = await Promise.all([
    presentDates(tx, viewer, dates),
    loadAttachments(
      tx,
      dates.map(({ event }) => event),
    ),
    recordedAmong(
      tx,
      dates.filter(({ event }) => viewer.manages || isFamilyInvited(viewer, event)),
    ),
  ]);
  const [squads, dutiesOf] = await Promise.all([
    loadSquads(tx, recorded),
    loadDuties(tx, recorded),
  ]);
  const dateIds = new Map(
    recorded.map((date) => [keyOf(date.event.id, date.recurrenceId), date.dateId]),
  );
  const details = await mapInSlices(
    dates.entries(),
    ([at, { event, recurrenceId, description, capacity }]) => {
      const occurrence = occurrences[at];
      if (!occurrence) return [];
      const dateId = dateIds.get(keyOf(event.id, recurrenceId)) ?? 0;
      return {
        event: presentEvent(event),
        occurrence: { ...occurrence, description, capacity },
        canEdit: canEdit(viewer, event),
        canRun: runsEvent(viewer, event),
        attachments: attachmentsOf(event),
        squad: squads.get(dateId) ?? [],
        duties: dutiesOf(dateId),
      };
    },
  );
  return details.flat();
}

export async function presentDetail(tx: Tx, viewer: Viewer, date: EventDate): Promise<EventDetail> {
  const [detail] = await presentDetails(tx, viewer, [date]);
  if (!detail) throw refusal('occurrence.notFound');
  return detail;
}

import type { Occurrence, OccurrenceQuery } from '@rookery/protocol';
import type { View } from './period.ts';

export interface ScheduleSearch extends Pick<OccurrenceQuery, 'q' | 'answer'> {
  view?: View;
  date?: string;
  type?: number;
  /** A team's id, or all that the viewer is invited to or made. */
  team?: number | 'mine';
}

/** A date or a local time from the address bar, if there is such a day. */
export function localIn(value: unknown): string | undefined {
  const [local, date = ''] =
    /^([12]\d{3}-\d\d-\d\d)(?:T(?:[01]\d|2[0-3]):[0-5]\d)?$/.exec(String(value)) ?? [];
  return new Date(date).toJSON()?.startsWith(date) ? local : undefined;
}

export function scheduleSearch(search: Record<string, unknown>): ScheduleSearch {
  return {
    view: (['agenda', 'day', 'week', 'month'] as const).find((view) => view === search.view),
    date: localIn(search.date)?.slice(0, 10),
    q: search.q === undefined ? undefined : String(search.q),
    type: Number(search.type) || undefined,
    team: search.team === 'mine' ? 'mine' : Number(search.team) || undefined,
    answer: (['going', 'maybe', 'notGoing', 'none'] as const).find(
      (each) => each === search.answer,
    ),
  };
}

/** These filters need no request, since each occurrence names its type and its teams. */
export function passes(
  { type, team }: ScheduleSearch,
  { typeId, userGroupIds, isMine }: Occurrence,
): boolean {
  if (type && typeId !== type) return false;
  return team === 'mine' ? isMine : !team || userGroupIds.includes(team);
}

export function occurrenceSearch({ at }: Record<string, unknown>): { at?: string } {
  return { at: localIn(at) };
}

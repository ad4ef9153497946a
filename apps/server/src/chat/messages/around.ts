import { MEMBERSHIPS, SHARED_PIN } from '../visibility.ts';

/** The SQL of one kind of history. Each query selects `PAGE_COLUMNS`, the nearest to `pivot` first. */
interface Selection {
  /** Up to `older` messages below the pivot. */
  older: string;
  /** Up to `newer` messages from `NEWER_FROM` on. */
  newer: string;
  /** What a pin `m` must be to belong in this history. */
  pins: string;
}

export const PAGE_COLUMNS = 'm.id, app.message_json(m) as message';
export const NEWER_FROM = 'greatest(pivot, gm.visible_from)';

/** The pins from before the member joined. "offset 0" keeps the planner on the index of pins. */
function earlierPins(which: string, side: string, order: 'asc' | 'desc'): string {
  return `
    select app.message_json(pin) from (
      select m as pin, id, ${which} as belongs from messages m
      where gm.visible_from > 0 and (tenant_id, group_id) = (tenant, room) and ${SHARED_PIN}
      offset 0) pins
    where belongs and id < gm.visible_from and ${side} order by id ${order}`;
}

/**
 * The body of a function that reads a page of history. It is one statement, so that the membership
 * and the messages are of the same moment. It reads the two halves of `IN_VIEW` apart, since each has
 * an index of its own.
 */
export function around({ older, newer, pins }: Selection): string {
  return `
    declare
      reader bigint := given->>'userId';
      room bigint := given->>'groupId';
      root bigint := given->>'threadId';
      pivot bigint := given->>'pivot';
      older integer := given->>'older';
      newer integer := given->>'newer';
    begin
      return (
        select json_build_object(
          'older', array(
            (select message from (${older}) m where m.id >= gm.visible_from)
            union all (${earlierPins(pins, 'id < pivot', 'desc')}) limit older),
          'newer', array(
            (${earlierPins(pins, 'id >= pivot', 'asc')})
            union all (select message from (${newer}) m) limit newer))
        from ${MEMBERSHIPS}
        where (gm.tenant_id, gm.group_id, gm.user_id) = (tenant, room, reader));
    end`;
}

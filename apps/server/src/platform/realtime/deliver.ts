import { type Entry, isControl } from '../changes/entries.ts';
import type { Connection } from './connection.ts';
import { Packet } from './frames.ts';

/**
 * Hands ordered entries to connections, and returns how many deliveries that made. A control
 * applies exactly between its neighbours.
 */
export function deliver(entries: Entry[], connections: ReadonlySet<Connection>): number {
  let events: Entry[] = [];
  let deliveries = 0;
  for (const entry of entries) {
    if (!isControl(entry.type)) {
      events.push(entry);
      continue;
    }
    deliveries += deliverEvents(events, connections);
    events = [];
    for (const connection of connections) {
      if (connection.hears(entry)) connection.obey(entry.type, entry);
    }
  }
  return deliveries + deliverEvents(events, connections);
}

/** Connections that hear the same events share one encoded frame. */
function deliverEvents(events: Entry[], connections: ReadonlySet<Connection>): number {
  const [first] = events;
  if (!first) return 0;
  const audiences = [...new Map(events.map((event) => [audienceKey(event), event])).values()];
  const packets = new Map<string, Packet | undefined>();
  let deliveries = 0;

  for (const connection of connections) {
    let view = connection.since < first.seq ? '' : `${connection.since}:`;
    for (const audience of audiences) view += connection.isIn(audience, audience.seq) ? '1' : '0';
    if (!packets.has(view)) {
      packets.set(view, Packet.ofEvents(events.filter((event) => connection.hears(event))));
    }
    const packet = packets.get(view);
    if (!packet) continue;
    connection.send(packet);
    deliveries += packet.events;
  }
  return deliveries;
}

function audienceKey({ room, about, userIds }: Entry): string {
  return `${room}/${about}/${userIds}`;
}

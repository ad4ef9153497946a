import { type Entry, isControl } from '../changes/entries.ts';
import type { Connection } from './connection.ts';
import { Packet } from './frames.ts';

/** Hands ordered entries to connections. A control applies exactly between its neighbours. */
export function deliver(entries: Entry[], connections: ReadonlySet<Connection>): void {
  let events: Entry[] = [];
  for (const entry of entries) {
    if (!isControl(entry.type)) {
      events.push(entry);
      continue;
    }
    deliverEvents(events, connections);
    events = [];
    for (const connection of connections) {
      if (connection.hears(entry)) connection.obey(entry.type, entry);
    }
  }
  deliverEvents(events, connections);
}

/** Connections that hear the same events share one encoded frame. */
function deliverEvents(events: Entry[], connections: ReadonlySet<Connection>): void {
  const [first] = events;
  if (!first) return;
  const audiences = [...new Map(events.map((event) => [audienceKey(event), event])).values()];
  const packets = new Map<string, Packet | undefined>();

  for (const connection of connections) {
    let view = connection.since < first.seq ? '' : `${connection.since}:`;
    for (const audience of audiences) view += connection.isIn(audience, audience.seq) ? '1' : '0';
    if (!packets.has(view)) {
      packets.set(view, Packet.ofEvents(events.filter((event) => connection.hears(event))));
    }
    const packet = packets.get(view);
    if (packet) connection.send(packet);
  }
}

function audienceKey({ room, about, userIds }: Entry): string {
  return `${room}/${about}/${userIds}`;
}

import { type Control, type Entry, isControl } from '../changes/entries.ts';
import type { Connection } from './connection.ts';
import { Packet } from './frames.ts';

/** Does a part of a delivery for one connection, and returns how many events that sent. */
type Step = (connection: Connection) => number;

/** Prepares ordered entries for any number of connections. A control applies between its neighbours. */
export function deliveryOf(entries: Entry[]): Step {
  const steps: Step[] = [];
  let events: Entry[] = [];
  for (const entry of entries) {
    if (isControl(entry.type)) {
      steps.push(sending(events), obeying(entry.type, entry));
      events = [];
    } else events.push(entry);
  }
  steps.push(sending(events));
  return (connection) => steps.reduce((sent, step) => sent + step(connection), 0);
}

function obeying(control: Control, entry: Entry): Step {
  return (connection) => {
    if (connection.hears(entry)) connection.obey(control, entry);
    return 0;
  };
}

/** Connections that hear the same events share one encoded frame. */
function sending(events: Entry[]): Step {
  const [first] = events;
  if (!first) return () => 0;
  const audiences = [...new Map(events.map((event) => [audienceKey(event), event])).values()];
  const packets = new Map<string, Packet | undefined>();

  return (connection) => {
    let view = connection.since < first.seq ? '' : `${connection.since}:`;
    for (const audience of audiences) view += connection.isIn(audience, audience.seq) ? '1' : '0';
    if (!packets.has(view)) {
      packets.set(view, Packet.ofEvents(events.filter((event) => connection.hears(event))));
    }
    const packet = packets.get(view);
    if (packet) connection.send(packet);
    return packet?.events ?? 0;
  };
}

function audienceKey({ room, about, userIds }: Entry): string {
  return `${room}/${about}/${userIds}`;
}

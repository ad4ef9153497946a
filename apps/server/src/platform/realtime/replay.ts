import { limits } from '@rookery/protocol';
import { type Entry, isControl } from '../changes/entries.ts';
import { entriesBetween, hasMoreThan } from '../changes/log-table.ts';
import type { Platform } from '../platform.ts';
import type { Connection } from './connection.ts';
import { Packet } from './frames.ts';

const PAGE = 500;

/** What this person missed, judged by today's access. Nothing if the log cannot tell it all. */
async function missedBy(
  { database }: Platform,
  tenantId: number,
  connection: Connection,
  cursor: number,
): Promise<Entry[] | undefined> {
  const behind = connection.since - cursor;
  if (behind === 0) return [];
  if (behind < 0) return undefined;
  const most = limits.replayEvents;
  // Seqs jump at a new epoch, so a cursor that looks far behind may not be.
  const entries = await database.read(tenantId, async (tx) =>
    behind > most && (await hasMoreThan(tx, most, cursor))
      ? undefined
      : entriesBetween(tx, cursor, connection.since, most + 1),
  );
  const heard = entries?.filter((entry) => connection.isIn(entry, entry.seq));
  if (heard?.some((entry) => entry.type === 'resync')) return undefined;
  return heard?.filter((entry) => !isControl(entry.type));
}

/** Sends all that follows the cursor and then goes live, or tells the client to reload. */
export async function resume(
  platform: Platform,
  tenantId: number,
  connection: Connection,
  cursor: number | undefined,
): Promise<void> {
  try {
    const missed = await missedBy(platform, tenantId, connection, cursor ?? connection.since);
    if (!missed) return connection.close('resync');
    while (missed.length > 0 && !connection.closed) {
      const page = missed.splice(0, PAGE);
      await platform.database.read(tenantId, (tx) => platform.changes.fillIn(tx, page));
      const packet = Packet.ofEvents(page);
      if (packet) await connection.sendFirst(packet);
    }
    void connection.sendFirst(Packet.of('ready', { cursor: connection.since }));
    connection.goLive();
  } catch (err) {
    platform.log.warn({ err, tenantId }, 'a replay failed');
    connection.close('again');
  }
}

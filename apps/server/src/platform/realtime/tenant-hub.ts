import type { ApiError } from '@rookery/protocol';
import type { Credential } from '../actor.ts';
import { logChannel } from '../changes/change-log.ts';
import type { Entry } from '../changes/entries.ts';
import { entriesBetween, headOf } from '../changes/log-table.ts';
import type { Tx } from '../database/database.ts';
import type { Platform } from '../platform.ts';
import { refusal } from '../wording.ts';
import { type CloseReason, Connection, type Rooms, type Transport } from './connection.ts';
import { deliveryOf } from './delivery.ts';
import { FanOut } from './fan-out.ts';
import { Feed } from './feed.ts';
import type { FlushScheduler } from './flush-scheduler.ts';
import { Presence, type PresenceServices } from './presence.ts';

/** Gives each credential its own map of rooms, or its refusal, in order. */
export type Admit = (tx: Tx, credentials: Credential[]) => Promise<(Rooms | ApiError)[]>;

export interface TenantHubServices extends PresenceServices {
  admit: Admit;
  /** Says which of these people must not be shown as online. */
  hiddenAmong(tx: Tx, userIds: number[]): Promise<number[]>;
  flushes: FlushScheduler;
  /** The last connection has gone, and this hub with it. */
  emptied(tenantId: number, leaseGivenUp: Promise<void>): void;
}

interface Arrival extends PromiseWithResolvers<Connection> {
  credential: Credential;
  transport: Transport;
}

const MAX_ADMISSIONS = 500;
const FILL_CHUNK = 1000;

/** One tenant's sockets on this node, and the stream of entries that reaches them. */
export class TenantHub {
  readonly connections = new Set<Connection>();
  readonly presence: Presence;
  readonly feed: Feed;
  readonly #platform: Platform;
  readonly #tenantId: number;
  readonly #services: TenantHubServices;
  readonly #unsubscribe: () => void;
  readonly #arrivals: Arrival[] = [];
  /** What has been delivered while an admission reads the database. Unset between admissions. */
  #meanwhile: Entry[] | undefined;
  #stopped = false;

  constructor(platform: Platform, tenantId: number, services: TenantHubServices) {
    this.#platform = platform;
    this.#tenantId = tenantId;
    this.#services = services;
    this.presence = new Presence(tenantId, this.connections, services, (userIds) =>
      platform.database.read(tenantId, (tx) => services.hiddenAmong(tx, userIds)),
    );

    const fanOut = new FanOut(services.flushes, {
      begin: (entries) => {
        this.presence.follow(entries);
        this.#meanwhile &&= this.#meanwhile.concat(entries);
        return [...this.connections];
      },
      done: (entries, deliveries) => this.#measure(entries, deliveries),
    });
    this.feed = new Feed({
      read: (after, upTo) => this.#readGap(after, upTo),
      pass: (entries) => fanOut.add(entries),
      lost: () => void this.startOver(),
      failed: (err) => platform.log.warn({ err, tenantId }, 'a gap in the log is still open'),
    });
    this.#unsubscribe = platform.bus.subscribe<Entry[]>(logChannel(tenantId), (entries) =>
      this.feed.receive(entries),
    );
  }

  /** The connection holds live entries back until it is resumed. Arrivals share one query. */
  connect(credential: Credential, transport: Transport): Promise<Connection> {
    const arrival = { credential, transport, ...Promise.withResolvers<Connection>() };
    this.#arrivals.push(arrival);
    if (!this.#meanwhile) void this.#admitAll();
    return arrival.promise;
  }

  /** Sends every client away, to come back with its cursor. */
  stop(reason: CloseReason = 'again'): void {
    if (this.#stopped) return;
    this.#stopped = true;
    this.feed.stop();
    this.#unsubscribe();
    for (const connection of this.connections) {
      connection.close(reason);
      this.#remove(connection);
    }
    this.#services.emptied(this.#tenantId, this.presence.stop());
  }

  /** Postgres has lost entries that these clients may have seen, so all of them must reload. */
  async startOver(): Promise<void> {
    if (this.#stopped) return;
    const { changes, log } = this.#platform;
    const tenantId = this.#tenantId;
    this.feed.stop();
    log.warn({ tenantId }, 'Postgres has lost commits of a tenant, whose clients will reload');
    await changes
      .startOver(tenantId)
      .catch((err) => log.warn({ err, tenantId }, 'a new epoch could not be begun'));
    this.stop('resync');
  }

  #readGap(after: number, upTo: number): Promise<Entry[] | undefined> {
    const { database, changes, metrics } = this.#platform;
    const read = async (tx: Tx): Promise<Entry[] | undefined> => {
      const entries = await entriesBetween(tx, after, upTo, FILL_CHUNK);
      await changes.fillIn(tx, entries ?? []);
      metrics.gapsFilled.inc();
      return entries;
    };
    return database.read(this.#tenantId, read, 'urgent');
  }

  #measure(entries: Entry[], deliveries: number): void {
    const { metrics } = this.#platform;
    metrics.deliveries.inc(deliveries);
    metrics.fanOutSize.observe(entries.length);
    const oldest = entries[0]?.committedAt;
    if (oldest) metrics.deliverySeconds.observe(Math.max(0, Date.now() - oldest) / 1000);
  }

  async #admitAll(): Promise<void> {
    while (this.#arrivals.length > 0) {
      const arrivals = this.#arrivals.splice(0, MAX_ADMISSIONS);
      this.#meanwhile = [];
      await this.#admit(arrivals).catch((error) => {
        for (const arrival of arrivals) arrival.reject(error);
      });
    }
    this.#meanwhile = undefined;
    this.#stopIfEmpty();
  }

  /** Sessions and rooms are read at one seq, and each connection hears all that follows it. */
  async #admit(arrivals: Arrival[]): Promise<void> {
    const credentials = arrivals.map((arrival) => arrival.credential);
    const userIds = credentials.map(({ userId }) => userId);
    const [head, verdicts, hiddenIds] = await this.#platform.database.read(this.#tenantId, (tx) =>
      Promise.all([
        headOf(tx),
        this.#services.admit(tx, credentials),
        this.#services.hiddenAmong(tx, userIds),
      ]),
    );
    if (this.#stopped) throw refusal('socket.connectAgain').retryingAfter(1);

    this.presence.hidden.set(userIds, hiddenIds);
    const catchUp = deliveryOf(this.#meanwhile ?? []);
    for (const [at, { credential, transport, resolve, reject }] of arrivals.entries()) {
      const rooms = verdicts[at];
      if (!(rooms instanceof Map)) {
        reject(rooms);
        continue;
      }
      const connection = new Connection(credential, rooms, head, transport);
      resolve(connection);
      if (connection.closed) continue;
      this.#add(connection, transport);
      catchUp(connection);
    }
    this.presence.follow(this.#meanwhile ?? []);
    this.feed.start(head);
  }

  #add(connection: Connection, transport: Transport): void {
    this.connections.add(connection);
    this.presence.moved(connection);
    transport.wire.on('close', () => {
      if (connection.overflowed) this.#platform.metrics.slowSockets.inc();
      this.#remove(connection);
      this.#stopIfEmpty();
    });
  }

  #remove(connection: Connection): void {
    if (this.connections.delete(connection)) this.presence.moved(connection);
  }

  #stopIfEmpty(): void {
    if (this.connections.size === 0 && !this.#meanwhile) this.stop();
  }
}

import { setTimeout as sleep } from 'node:timers/promises';
import type { Credential } from '../actor.ts';
import type { Entry } from '../changes/entries.ts';
import type { Bus } from '../redis/bus.ts';
import type { Connection } from './connection.ts';
import { Packet } from './frames.ts';
import { type FindHidden, HiddenPeople } from './hidden-people.ts';
import { type ExchangeLeases, LEASE_MS } from './leases.ts';

export interface PresenceServices {
  bus: Bus;
  exchange: ExchangeLeases;
  /** These sessions have just connected or disconnected. */
  seen(tenantId: number, sessions: Credential[]): Promise<void>;
}

const RENEW_MS = LEASE_MS / 3;
/** Storing who was seen takes a database connection, which messages need more. */
const SEEN_REST_MS = 5000;

/**
 * Who of a tenant is online. Each node renews a lease on its own people, reads the others' leases
 * and tells its own sockets the difference, so a node that dies needs nobody to speak for it.
 *
 * A socket may have been given the list at any moment between two announcements. So each states the
 * present status of everyone whose status has changed since the last, even if it has changed back.
 */
export class Presence {
  readonly hidden: HiddenPeople;
  readonly #tenantId: number;
  readonly #connections: ReadonlySet<Connection>;
  readonly #services: PresenceServices;
  /** Kept until they expire, so that nobody flickers when Redis restarts empty. */
  readonly #leases = new Map<string, { userIds: number[]; expires: number }>();
  readonly #renewing: NodeJS.Timeout;
  readonly #unsubscribe: () => void;
  /** This node's connections, by user id. */
  readonly #here = new Map<number, Set<Connection>>();
  #elsewhere = new Set<number>();
  readonly #online = new Set<number>();
  #changed = new Set<number>();
  #moved: Credential[] = [];
  #unrecorded: Credential[] = [];
  #isRecording = false;
  #due: NodeJS.Timeout | undefined;
  #firstLook: Promise<void> | undefined;

  constructor(
    tenantId: number,
    connections: ReadonlySet<Connection>,
    services: PresenceServices,
    findHidden: FindHidden,
  ) {
    this.hidden = new HiddenPeople(findHidden, (userId) => {
      this.#decide(userId);
      this.#soon();
    });
    this.#tenantId = tenantId;
    this.#connections = connections;
    this.#services = services;
    this.#renewing = setInterval(() => this.#soon(), RENEW_MS);
    this.#unsubscribe = services.bus.subscribe(`presence:${tenantId}`, () => this.#soon());
  }

  async online(): Promise<number[]> {
    this.#firstLook ??= this.#refresh();
    await this.#firstLook;
    return [...this.#online];
  }

  /** Call when a connection has been added or removed. */
  moved(connection: Connection): void {
    const { userId, sessionId } = connection;
    const own = this.#here.get(userId) ?? new Set();
    own[this.#connections.has(connection) ? 'add' : 'delete'](connection);
    if (own.size > 0) this.#here.set(userId, own);
    else this.#here.delete(userId);
    this.#decide(userId);
    this.#moved.push({ userId, sessionId });
    this.#soon();
  }

  /** Call with the entries that pass, since some change who is hidden. */
  follow(entries: Entry[]): void {
    for (const { type, ref } of entries) {
      if (type === 'workspace:updated') void this.hidden.recheck(this.#here.keys());
      else if (type === 'user:updated' && this.#here.has(ref)) void this.hidden.recheck([ref]);
    }
  }

  /** Gives the lease up. Call once no connection is left. */
  async stop(): Promise<void> {
    clearInterval(this.#renewing);
    this.#unsubscribe();
    await this.#refresh();
  }

  /** The one place that decides who is shown as online, in the list and in announcements alike. */
  #decide(userId: number): void {
    const isOnline = this.#here.has(userId)
      ? !this.hidden.has(userId)
      : this.#elsewhere.has(userId);
    if (isOnline === this.#online.has(userId)) return;
    this.#online[isOnline ? 'add' : 'delete'](userId);
    this.#changed.add(userId);
  }

  /** Every announcement goes to every socket, so a bigger crowd hears them less often. */
  #soon(): void {
    this.#due ??= setTimeout(
      () => void this.#refresh(),
      Math.min(2000, 100 + this.#connections.size),
    );
  }

  async #refresh(): Promise<void> {
    clearTimeout(this.#due);
    this.#due = undefined;
    const moved = this.#moved.splice(0);
    this.#unrecorded = this.#unrecorded.concat(moved);
    if (!this.#isRecording) void this.#record();
    void this.hidden.recheck([]);
    await this.#exchange();
    if (moved.length > 0) this.#services.bus.publish(`presence:${this.#tenantId}`, null);

    this.#tell('user:online', this.#changed.intersection(this.#online));
    this.#tell('user:offline', this.#changed.difference(this.#online));
    this.#changed = new Set();
  }

  async #record(): Promise<void> {
    this.#isRecording = true;
    while (this.#unrecorded.length > 0) {
      await this.#services.seen(this.#tenantId, this.#unrecorded.splice(0));
      await sleep(SEEN_REST_MS, undefined, { ref: false });
    }
    this.#isRecording = false;
  }

  async #exchange(): Promise<void> {
    const shownIds = [...this.#here.keys()].filter((userId) => !this.hidden.has(userId));
    const leases = await this.#services.exchange(this.#tenantId, shownIds);
    for (const { nodeId, userIds, remainingMs } of leases) {
      this.#leases.set(nodeId, { userIds, expires: performance.now() + remainingMs });
    }
    const before = this.#elsewhere;
    this.#elsewhere = new Set();
    for (const [nodeId, { userIds, expires }] of this.#leases) {
      if (expires <= performance.now()) this.#leases.delete(nodeId);
      else for (const userId of userIds) this.#elsewhere.add(userId);
    }
    for (const userId of before.symmetricDifference(this.#elsewhere)) this.#decide(userId);
  }

  #tell(event: 'user:online' | 'user:offline', userIds: Set<number>): void {
    if (userIds.size === 0) return;
    const packet = Packet.of(event, { userIds: [...userIds] });
    for (const connection of this.#connections) connection.send(packet);
  }
}

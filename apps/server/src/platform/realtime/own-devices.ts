import type { ReadPosition } from '@rookery/protocol';
import type { Bus } from '../redis/bus.ts';
import { Packet } from './frames.ts';
import type { Subscription } from './subscription.ts';

export interface ReadReport {
  position: ReadPosition;
  /** The id of the subscription that reported it, which need not be told. */
  from?: string;
}

interface TenantSockets {
  byUser: Map<number, Subscription[]>;
  unsubscribe(): void;
}

/** Tells each reader's other sockets, on every node, how far that person has read. */
export class OwnDevices {
  readonly #bus: Bus;
  readonly #tenants = new Map<number, TenantSockets>();

  constructor(bus: Bus) {
    this.#bus = bus;
  }

  /** A whole batch is one publication, and each node picks out its own people. */
  tell(tenantId: number, reports: ReadReport[]): void {
    if (reports.length > 0) this.#bus.publish(`read:${tenantId}`, reports);
  }

  add(tenantId: number, subscription: Subscription): void {
    const { byUser } = this.#tenants.get(tenantId) ?? this.#follow(tenantId);
    const { userId } = subscription.connection;
    byUser.set(userId, [...(byUser.get(userId) ?? []), subscription]);
  }

  remove(tenantId: number, subscription: Subscription): void {
    const tenant = this.#tenants.get(tenantId);
    if (!tenant) return;
    const { userId } = subscription.connection;
    const others = tenant.byUser.get(userId)?.filter((other) => other !== subscription) ?? [];
    if (others.length > 0) tenant.byUser.set(userId, others);
    else tenant.byUser.delete(userId);
    if (tenant.byUser.size > 0) return;
    tenant.unsubscribe();
    this.#tenants.delete(tenantId);
  }

  #follow(tenantId: number): TenantSockets {
    const byUser = new Map<number, Subscription[]>();
    const unsubscribe = this.#bus.subscribe<ReadReport[]>(`read:${tenantId}`, (reports) => {
      for (const { position, from } of reports) {
        for (const device of byUser.get(position.userId) ?? []) {
          // One that watches all conversations gets this position with everyone else's.
          if (device.id === from || device.watchesAll) continue;
          device.connection.send(Packet.of('read', { positions: [position] }));
        }
      }
    });
    const tenant = { byUser, unsubscribe };
    this.#tenants.set(tenantId, tenant);
    return tenant;
  }
}

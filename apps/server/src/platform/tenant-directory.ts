import type { ApiError, Tenant } from '@rookery/protocol';
import { LRUCache } from 'lru-cache';
import type { Config } from './config.ts';
import type { Database } from './database/database.ts';
import type { Bus } from './redis/bus.ts';
import type { RedisPair } from './redis/redis.ts';
import { refusal } from './wording.ts';

/** The self-hosted tenant, or the operator's own. No slug that a person can choose looks so. */
export const ROOT_SLUG = '_root';
export const tenantColumns = ['id', 'slug', 'name', 'plan', 'status', 'customDomain'] as const;

// Together these bound how long a change stays unseen when its announcement is lost.
const NODE_CACHE_MS = 2000;
const REDIS_CACHE_MS = 3000;
const CHANNEL = 'tenants';

type Key = `${'slug' | 'domain'}:${string}`;

export function tenantSuspended(): ApiError {
  return refusal('tenant.isSuspended');
}

/** Finds the tenant of a host name: in this node, then Redis, then Postgres. */
export class TenantDirectory {
  readonly #cache = new LRUCache<string, Promise<Tenant | null>>({
    max: 10_000,
    ttl: NODE_CACHE_MS,
  });
  readonly #config: Config;
  readonly #database: Database;
  readonly #redis: RedisPair | undefined;
  readonly #bus: Bus;

  constructor(config: Config, database: Database, redis: RedisPair | undefined, bus: Bus) {
    this.#config = config;
    this.#database = database;
    this.#redis = redis;
    this.#bus = bus;
    bus.subscribe<Key>(CHANNEL, (key) => this.#cache.delete(key));
  }

  /** The tenant that a `Host` header names, suspended or not. */
  find(host: string | undefined): Promise<Tenant | null> {
    const key = this.#keyOf(host ?? '');
    const cached = this.#cache.get(key);
    if (cached) return cached;
    const lookup = this.#lookUp(key);
    this.#cache.set(key, lookup);
    lookup.catch(() => this.#cache.delete(key));
    return lookup;
  }

  /** The tenant that a `Host` header names, if it may be served. */
  async resolve(host: string | undefined): Promise<Tenant> {
    const tenant = await this.find(host);
    if (!tenant) throw refusal('tenant.unknownAddress');
    if (tenant.status === 'suspended') throw tenantSuspended();
    return tenant;
  }

  /** Call after a commit, with the tenant as it was and as it is. Every node sees it at once. */
  async announce(...versions: Tenant[]): Promise<void> {
    const keys = versions.flatMap(({ slug, customDomain }): Key[] =>
      customDomain ? [`slug:${slug}`, `domain:${customDomain}`] : [`slug:${slug}`],
    );
    for (const key of new Set(keys)) {
      const json = JSON.stringify(await this.#fromPostgres(key));
      await this.#redis?.commands
        .set(this.#inRedis(key), json, 'PX', REDIS_CACHE_MS)
        .catch(() => null);
      this.#bus.publish(CHANNEL, key);
    }
  }

  #keyOf(host: string): Key {
    const { APP_TYPE, HOST_DOMAIN } = this.#config;
    const name = host.toLowerCase().replace(/\.?(:\d*)?$/, '');
    if (APP_TYPE === 'selfhost' || name === HOST_DOMAIN) return `slug:${ROOT_SLUG}`;
    const [, label, parent] = /^([a-z0-9-]+)\.(.+)$/.exec(name) ?? [];
    return parent === HOST_DOMAIN ? `slug:${label}` : `domain:${name.slice(0, 254)}`;
  }

  #inRedis(key: Key): string {
    return `${this.#redis?.prefix}tenant:${key}`;
  }

  async #lookUp(key: Key): Promise<Tenant | null> {
    const cached = await this.#redis?.commands.get(this.#inRedis(key)).catch(() => null);
    if (cached) return JSON.parse(cached);
    const tenant = await this.#fromPostgres(key);
    // NX, so that a slow reader cannot overwrite what `announce` has stored since.
    this.#redis?.commands
      .set(this.#inRedis(key), JSON.stringify(tenant), 'PX', REDIS_CACHE_MS, 'NX')
      .catch(() => null);
    return tenant;
  }

  async #fromPostgres(key: Key): Promise<Tenant | null> {
    const column = key.startsWith('slug:') ? 'slug' : 'customDomain';
    const tenant = await this.#database.directory.find((db) =>
      db
        .selectFrom('tenants')
        .select(tenantColumns)
        .where(column, '=', key.slice(key.indexOf(':') + 1))
        .executeTakeFirst(),
    );
    return tenant ?? null;
  }
}

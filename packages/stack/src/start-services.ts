import { type PgBouncer, type PoolOptions, startPgBouncer } from './services/pgbouncer.ts';
import { type Postgres, startPostgres } from './services/postgres.ts';
import { type Redis, startRedis } from './services/redis.ts';
import { type S3, startS3 } from './services/s3.ts';
import { startTogether } from './teardown.ts';

export interface Services {
  /** What a node needs to reach them. The database is reached through PgBouncer. */
  env: PgBouncer['env'] & Redis['env'] & S3['env'];
  services: { postgres: Postgres; pgbouncer: PgBouncer; redis: Redis; s3: S3 };
  /** Adds an empty database, to be used as DB_NAME with the rest of `env`. */
  createDatabase(name: string): Promise<void>;
  stop(): Promise<void>;
}

/** Everything that nodes share, on free loopback ports, with data and logs in `dir`. */
export function startServices({ dir, ...pool }: { dir: string } & PoolOptions): Promise<Services> {
  return startTogether(async (own) => {
    const [postgres, redis, s3] = await Promise.all([
      own(startPostgres({ dir })),
      own(startRedis({ dir })),
      own(startS3({ dir })),
    ]);
    const pgbouncer = await own(startPgBouncer({ dir, postgres, ...pool }));
    return {
      env: { ...pgbouncer.env, ...redis.env, ...s3.env },
      services: { postgres, pgbouncer, redis, s3 },
      createDatabase: postgres.createDatabase,
    };
  });
}

import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startServices } from '@rookery/stack';
import pg, { type ClientConfig } from 'pg';
import type { TestProject } from 'vitest/node';

declare module 'vitest' {
  interface ProvidedContext {
    services: Record<string, string>;
    superuser: ClientConfig;
  }
}

/** No test here cuts the power, and each makes many commits in a row. */
async function spareTheDisk(superuser: ClientConfig): Promise<void> {
  const client = new pg.Client(superuser);
  await client.connect();
  await client.query('alter system set fsync = off');
  await client.query('select pg_reload_conf()');
  await client.end();
}

/** One Postgres, PgBouncer, Redis and S3 server for all the server's tests. */
export default async function setUp(project: TestProject): Promise<() => Promise<void>> {
  const dir = await mkdtemp(join(tmpdir(), 'rookery-'));
  const services = await startServices({ dir });
  await spareTheDisk(services.services.postgres.superuser);
  project.provide('services', services.env);
  project.provide('superuser', services.services.postgres.superuser);
  return async () => {
    await services.stop();
    await rm(dir, { recursive: true, force: true });
  };
}

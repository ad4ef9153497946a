import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startServices } from '@rookery/stack';
import type { ClientConfig } from 'pg';
import type { TestProject } from 'vitest/node';

declare module 'vitest' {
  interface ProvidedContext {
    services: Record<string, string>;
    superuser: ClientConfig;
  }
}

/** One Postgres, PgBouncer, Redis and S3 server for all the server's tests. */
export default async function setUp(project: TestProject): Promise<() => Promise<void>> {
  const dir = await mkdtemp(join(tmpdir(), 'rookery-'));
  const services = await startServices({ dir });
  project.provide('services', services.env);
  project.provide('superuser', services.services.postgres.superuser);
  return async () => {
    await services.stop();
    await rm(dir, { recursive: true, force: true });
  };
}

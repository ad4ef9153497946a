import { parseConfig, seed as seedTenants } from '@rookery/server';
import { findHost } from '../environment.ts';

interface SeedOptions {
  data?: string;
  tenants: number;
  users: number;
  messages: number;
}

export async function seed({ data, ...counts }: SeedOptions): Promise<void> {
  const config = parseConfig(findHost(data));
  console.log(JSON.stringify(await seedTenants(config, counts), null, 2));
}

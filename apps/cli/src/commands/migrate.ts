import { migrate as applyMigrations, parseConfig } from '@rookery/server';
import { findDeployment } from '../environment.ts';

export async function migrate({ data }: { data?: string }): Promise<void> {
  const applied = await applyMigrations(parseConfig(findDeployment(data).env));
  console.log(applied.map((name) => `Applied ${name}`).join('\n') || 'The database is up to date.');
}

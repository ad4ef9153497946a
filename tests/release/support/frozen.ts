import { createHmac } from 'node:crypto';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { parseConfig, startNode } from '@rookery/server';
import { SETTINGS, withDatabase } from './deployment.ts';

export const frozenPath = (name) => join(import.meta.dirname, '../frozen', name);

export function frozen(name) {
  const bytes = readFileSync(frozenPath(name));
  return JSON.parse(name.endsWith('.gz') ? gunzipSync(bytes) : bytes);
}

/** The settings of a deployment with an empty database and data folder, both called `name`. */
export async function emptyDeployment(postgres, dir, name) {
  await postgres.createDatabase(name);
  return { ...SETTINGS, ...postgres.env, DB_NAME: name, DATA_DIR: join(dir, name) };
}

/** Puts back the database and the data folder as the release left them, with none of today's code. */
export async function loadFrozenData(env) {
  const { schema, tables, lastTenantId } = frozen('database.json.gz');
  await withDatabase(env, async (query) => {
    for (const statements of schema) await query(statements);
    for (const [table, rows] of Object.entries(tables)) {
      await query(
        `insert into ${table} select * from json_populate_recordset(null::${table}, $1)`,
        [JSON.stringify(rows)],
      );
    }
    await query(`select setval('tenant_ids', $1)`, [lastTenantId]);
  });
  cpSync(frozenPath('data'), env.DATA_DIR, { recursive: true });
}

/** The data holds a push subscription, so the node may reach nothing. */
export function serve(env) {
  return startNode(parseConfig(env), { resolve: async () => [], mayReach: () => false });
}

/** The release's token with a later expiry and no other change, since the frozen one runs out. */
export function unexpired(token) {
  const [header, payload] = token.split('.');
  const claims = JSON.parse(Buffer.from(payload, 'base64url'));
  const later = JSON.stringify({ ...claims, exp: Math.ceil(Date.now() / 1000) + 3600 });
  const signed = `${header}.${Buffer.from(later).toString('base64url')}`;
  return `${signed}.${createHmac('sha256', SETTINGS.JWT_SECRET).update(signed).digest('base64url')}`;
}

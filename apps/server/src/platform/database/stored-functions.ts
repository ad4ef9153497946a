import { hash } from 'node:crypto';
import type { Send } from './builder.ts';
import type { Cluster } from './cluster.ts';

/**
 * The stored functions of one version of the code. They live in a schema that is named after their
 * source, so nodes of different versions serve side by side and a change needs no migration.
 */
export interface StoredFunctions {
  schema: string;
  sql: string;
}

/** How many versions stay installed, counting from the one that was started last. */
const KEPT_VERSIONS = 20;

/**
 * The source of a function `(tenant bigint, given json) returns json`, for `tx.call`. It runs under
 * row security unless it is `asOwner`, and calls its siblings as `app.NAME`.
 */
export function storedFunction(name: string, body: string, { asOwner = false } = {}): string {
  // Each function keeps one plan, which must not be a scan chosen while its table was still small.
  return `
    create function app.${name}(tenant bigint, given json) returns json language plpgsql
    ${asOwner ? 'security definer set search_path from current' : ''}
    set plan_cache_mode = force_generic_plan set enable_seqscan = off as $body$
    ${body}
    $body$;`;
}

export function bundleFunctions(sources: string[]): StoredFunctions {
  const source = sources.join('\n');
  const schema = `functions_${hash('sha256', source).slice(0, 12)}`;
  return { schema, sql: source.replace(/\bapp\./g, `${schema}.`) };
}

async function dropOldVersions(send: Send): Promise<void> {
  const { rows } = await send(
    `delete from function_schemas where name in (
       select name from function_schemas order by started_at desc offset $1)
     returning name`,
    [KEPT_VERSIONS],
  );
  for (const { name } of rows) await send(`drop schema if exists ${name} cascade`);
}

/** Call after the migrations. Several nodes may do so at once. */
export function installFunctions(cluster: Cluster): Promise<void> {
  const { schema, sql } = cluster.functions;
  return cluster.transaction('begin', async (send) => {
    await send(`select pg_advisory_xact_lock(hashtext('rookery.functions'), 0)`);
    const known = await send('select from pg_namespace where nspname = $1', [schema]);
    if (known.rowCount === 0) {
      await send(`create schema ${schema}; grant usage on schema ${schema} to rookery_tenant`);
      await send(sql);
    }
    await send(
      `insert into function_schemas (name) values ($1)
       on conflict (name) do update set started_at = now()`,
      [schema],
    );
    await dropOldVersions(send);
  });
}

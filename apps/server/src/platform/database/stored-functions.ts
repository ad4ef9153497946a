import { hash } from 'node:crypto';

/**
 * The stored functions of one version of the code. They live in a schema that is named after their
 * source, so nodes of different versions serve side by side and a change needs no migration.
 */
export interface StoredFunctions {
  schema: string;
  sql: string;
}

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

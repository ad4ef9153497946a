import type { Send } from './builder.ts';

/**
 * The stored functions of the hot paths, each `(tenant bigint, given json) returns json`. PgBouncer
 * rules prepared statements out, but a function keeps its plans. A feature declares its own here, and lists their source under `functions`.
 */
// biome-ignore lint/suspicious/noEmptyInterface: extended by declaration merging
export interface Procedures {}

export type Given<P extends keyof Procedures> = Parameters<Procedures[P]>[0];
export type Result<P extends keyof Procedures> = ReturnType<Procedures[P]>;

/** Calls a stored function as one tenant. */
export type CallFunction = <P extends keyof Procedures>(
  name: P,
  given: Given<P>,
) => Promise<Result<P>>;

interface Pending {
  row: string;
  json: string;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

const TAKE_ROLE = `(to_json(set_config('role', 'rookery_tenant', true)))`;

export function requireTenantId(tenantId: number): void {
  if (!Number.isSafeInteger(tenantId) || tenantId < 1)
    throw new TypeError(`${tenantId} is no tenant id`);
}

/**
 * Calls that go as one statement, whichever tenants they are for, and run in order. The statement
 * takes the tenant role, and each call sets its tenant, for the rest of the transaction.
 */
export class Calls {
  readonly #pending: Pending[] = [];
  readonly #schema: string;

  constructor(schema: string) {
    this.#schema = schema;
  }

  get isEmpty(): boolean {
    return this.#pending.length === 0;
  }

  add<P extends keyof Procedures>(tenantId: number, name: P, given: Given<P>): Promise<Result<P>> {
    requireTenantId(tenantId);
    const tenant = `set_config('rookery.tenant_id', '${tenantId}', true)::bigint`;
    const { promise, resolve, reject } = Promise.withResolvers<Result<P>>();
    const row = `(${this.#schema}.${name}(${tenant}, $${this.#pending.length + 1}))`;
    this.#pending.push({ row, json: JSON.stringify(given), resolve, reject });
    return promise;
  }

  sendAll(send: Send): void {
    const calls = this.#pending.splice(0);
    send(
      `values ${TAKE_ROLE}, ${calls.map(({ row }) => row).join(', ')}`,
      calls.map(({ json }) => json),
    ).then(
      ({ rows }) => {
        for (const [at, call] of calls.entries()) call.resolve(rows[at + 1].column1);
      },
      (error) => {
        for (const call of calls) call.reject(error);
      },
    );
  }
}

import type { CallFunction } from './calls.ts';
import { storedFunction } from './stored-functions.ts';
import type { Tx } from './tx.ts';

/** Why a cluster does not serve a tenant: it is leaving, is elsewhere, or has been deleted. */
type Reason = 'moving' | 'away' | 'gone';

declare module './calls.ts' {
  interface Procedures {
    /** Null if the tenant is here. A writer then keeps a move from starting until it has ended. */
    enter_tenant(given: { cluster: string; writes: boolean }): Reason | null;
  }
}

/** A move holds the tenant's advisory lock alone. This runs as the owner, to read the placement. */
export const fenceFunction: string = storedFunction(
  'enter_tenant',
  `begin
    if (given->>'writes')::boolean and not pg_try_advisory_xact_lock_shared(tenant) then
      return '"moving"';
    end if;
    return case
      when coalesce((select cluster from placements where id = tenant), 'main') <> given->>'cluster'
        then '"away"'
      when not exists (select from tenant_counters where tenant_id = tenant) then '"gone"'
    end;
  end`,
  { asOwner: true },
);

/** A result and not an error, so that it undoes nothing of others in a shared statement. */
export class TenantAbsence {
  readonly reason: Reason;

  constructor(reason: Reason) {
    this.reason = reason;
  }
}

export async function absenceOn(
  cluster: string,
  call: CallFunction,
  writes: boolean,
): Promise<TenantAbsence | undefined> {
  const reason = await call('enter_tenant', { cluster, writes });
  return reason ? new TenantAbsence(reason) : undefined;
}

/** Runs `work` only where the tenant lives now, so that a node with stale news can do no harm. */
export function fenced<T>(
  work: (tx: Tx) => Promise<T>,
  writes: boolean,
): (tx: Tx) => Promise<T | TenantAbsence> {
  return async (tx) => (await absenceOn(tx.cluster, tx.call, writes)) ?? work(tx);
}

import { storedFunction } from '../database/stored-functions.ts';

/** SQL for the transaction's start, in milliseconds since 1970. */
export const NOW_MS = `floor(date_part('epoch', now()) * 1000)::bigint`;

/**
 * Where a tenant's counters go on in a new epoch. It rises by 100,000 a second from 2026, which is
 * faster than a tenant can write, so it is past every number that a lost commit can have used.
 */
const EPOCH_FLOOR = `(${NOW_MS} - 1767225600000) * 100`;

/**
 * Postgres may come back without its last commits, and cannot tell. So a tenant's first write in
 * each epoch (see `database_epoch`) moves its counters far ahead, and logs the jump as a `gap` whose
 * `ref` is the seq before it. No id is ever used twice, and a cursor inside a gap is known as lost.
 */
const lockCounters = `
  declare
    counters record;
    next bigint;
  begin
    select seq, last_id, marks, epoch into counters
    from tenant_counters where tenant_id = tenant for no key update;
    if not found then return null; end if;

    if counters.epoch <> database_epoch() then
      next := greatest(counters.seq, counters.last_id, ${EPOCH_FLOOR}) + 1;
      insert into changes (tenant_id, seq, type, ref, user_ids)
      values (tenant, next, 'gap', counters.seq, '{}');
      update tenant_counters
      set seq = next, last_id = next, epoch = database_epoch(), log_since = coalesce(log_since, now())
      where tenant_id = tenant
      returning seq, last_id, marks, epoch into counters;
    end if;
    return json_build_object(
      'seq', counters.seq, 'lastId', counters.last_id, 'marks', counters.marks, 'now', ${NOW_MS});
  end`;

const appendChanges = `
  declare counters record;
  begin
    select * into counters from json_to_record(given)
      as c (seq bigint, "lastId" bigint, marks json, entries json);
    insert into changes (tenant_id, seq, type, ref, room, about, user_ids)
    select tenant, e.* from json_to_recordset(counters.entries)
      as e (seq bigint, type text, ref bigint, room bigint, about bigint, "userIds" bigint[]);
    update tenant_counters
    set seq = counters.seq, last_id = counters."lastId", marks = counters.marks,
      log_since = coalesce(log_since, now())
    where tenant_id = tenant;
    return null;
  end`;

const newestSeq = `
  begin
    return (select to_json(seq) from tenant_counters where tenant_id = tenant);
  end`;

export const logFunctions: string[] = [
  storedFunction('lock_counters', lockCounters),
  storedFunction('append_changes', appendChanges),
  storedFunction('newest_seq', newestSeq),
];

import { NOW_MS, storedFunction } from '../../platform/index.ts';
import { meetsBlockSql } from '../blocks/blocks.ts';
import { needsSafeguardingSql } from '../safeguarding/rules.ts';
import { around, NEWER_FROM, PAGE_COLUMNS } from './around.ts';
import { type Part, parts } from './columns.ts';

// Each "limit 1" here makes its subquery one probe of a key, whatever the statistics suggest. On
// messages, a range and an order stand in for equality, since only the right index gives that order.

/** Null where the message lacks the part. */
function storedValue({ column, type }: Part): string {
  return type === 'boolean' ? `nullif(m.${column}, false)` : `m.${column}`;
}

function jsonMember(part: Part): string {
  const value = part.type === 'timestamptz' ? `app.iso(${storedValue(part)})` : storedValue(part);
  return `',"${part.field}":' || to_json(${value})::text`;
}

const PLAIN_JSON = `row_to_json(
  (m.id, m.group_id, m.user_id, m.client_id, m.content, app.iso(m.created_at))::app.plain_message)`;

/** A row as the protocol's message, which leaves out the parts that it does not have. */
const messageJson = `
  create function app.iso(moment timestamptz) returns text language sql stable parallel safe
    as $$ select to_char(moment at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"') $$;

  create type app.plain_message as (
    id bigint, "groupId" bigint, "userId" bigint, "clientId" uuid, content text, "createdAt" text);

  create function app.with_parts(m messages) returns json language plpgsql stable parallel safe as $$
  begin
    return concat(left(${PLAIN_JSON}::text, -1), ${parts.map(jsonMember)}, '}')::json;
  end $$;

  create function app.message_json(m messages) returns json language sql stable parallel safe as $$
    select case when num_nonnulls(${parts.map(storedValue)}) > 0
      then app.with_parts(m) else ${PLAIN_JSON} end
  $$;`;

/** Inserts the messages in a JSON array. `id` is SQL, in which `m.place` counts them from 1. */
function insertMessages(list: string, id: string): string {
  const values = parts.map(({ field }) => (field === 'system' ? 'system is true' : `"${field}"`));
  return `
    insert into messages (
      tenant_id, id, group_id, user_id, created_at, client_id, content, words,
      ${parts.map(({ column }) => column)})
    select tenant, ${id}, "groupId", "userId", "createdAt", "clientId", content, words, ${values}
    from (select r.*, r.ordinality as place from rows from (json_to_recordset(${list}) as (
      id bigint, "groupId" bigint, "userId" bigint, "createdAt" timestamptz, "clientId" uuid,
      content text, words text, ${parts.map(({ field, type }) => `"${field}" ${type}`)}
    )) with ordinality r) m`;
}

/** The message that `a."userId"` has sent under `a."clientId"`, as `m`. */
const SENT_BEFORE = `from messages m
  where (tenant_id, user_id) = (tenant, a."userId")
    and client_id between a."clientId" and a."clientId" order by client_id limit 1`;

const messagesSent = `
  begin
    return (
      select coalesce(json_agg(message), '[]')
      from json_to_recordset(given) as a ("userId" bigint, "clientId" uuid),
      lateral (select app.message_json(m) as message ${SENT_BEFORE}) sent);
  end`;

const messagesById = `
  begin
    return (
      select coalesce(json_agg(message), '[]')
      from (select distinct value::bigint as id from json_array_elements_text(given)) wanted,
      lateral (select app.message_json(m) as message from messages m
        where tenant_id = tenant and id between wanted.id and wanted.id order by id limit 1) loaded);
  end`;

const messagesAround = around({
  older: `select ${PAGE_COLUMNS} from messages m
    where tenant_id = tenant and group_id >= room and (group_id, id) < (room, pivot)
    order by group_id desc, id desc limit older`,
  newer: `select ${PAGE_COLUMNS} from messages m
    where tenant_id = tenant and group_id <= room and (group_id, id) >= (room, ${NEWER_FROM})
    order by group_id, id limit newer`,
  pins: 'true',
});

/**
 * Locks, checks, writes and logs a batch in one call. It holds no rule of its own: it takes a batch
 * only where no rule could refuse any of it, and leaves every other to `sendChecked`.
 */
const sendPlain = `
  declare
    batch record;
    counters record;
  begin
    select * into batch from json_to_record(given)
      as b (wait boolean, cluster text, authors json, mentioned json, attempts json, messages json);
    if batch.cluster is not null
      and app.enter_tenant(tenant, json_build_object('cluster', batch.cluster, 'writes', true)) is not null
    then return '"declined"'; end if;

    select seq, epoch, marks into counters
    from tenant_counters where tenant_id = tenant for no key update skip locked;
    if not found then
      if not batch.wait then return '"locked"'; end if;
      perform set_config('lock_timeout', '10s', true);
      select seq, epoch, marks into counters
      from tenant_counters where tenant_id = tenant for no key update;
    end if;
    if not found or counters.epoch <> database_epoch()
      or ${NOW_MS} >= coalesce((counters.marks->>'pushCoveredUntil')::bigint, 0)
    then return '"declined"'; end if;

    if (select suspended from workspaces where tenant_id = tenant)
      or json_array_length(batch.authors) <> (
        select count(*)
        from json_to_recordset(batch.authors) as a ("groupId" bigint, "userId" bigint, "sessionId" bigint),
        lateral (select from group_members
          where (tenant_id, group_id, user_id) = (tenant, a."groupId", a."userId") limit 1) m,
        lateral (select from groups
          where (tenant_id, id, state) = (tenant, a."groupId", 'shown') and not read_only limit 1) g,
        lateral (select from users
          where (tenant_id, id, status) = (tenant, a."userId", 'active') limit 1) u,
        lateral (select from sessions where (tenant_id, id) = (tenant, a."sessionId") limit 1) s)
      or exists (
        select from json_to_recordset(batch.attempts) as a ("userId" bigint, "clientId" uuid),
        lateral (select ${SENT_BEFORE}) sent)
    then return '"declined"'; end if;

    if batch.mentioned::text <> '[]' then
      perform from json_to_recordset(batch.mentioned) as p ("groupId" bigint, "userId" bigint)
      where (select true from group_members
        where (tenant_id, group_id, user_id) = (tenant, p."groupId", p."userId") limit 1) is null;
      if found then return '"declined"'; end if;
    end if;

    if (select safeguarding from workspaces where tenant_id = tenant) then
      if ${needsSafeguardingSql('batch.authors')} then return '"declined"'; end if;
    end if;
    if exists (select from blocks where tenant_id = tenant) then
      if ${meetsBlockSql('batch.authors', 'batch.mentioned')} then return '"declined"'; end if;
    end if;

    with stored as (${insertMessages('batch.messages', 'counters.seq + m.place')} returning id, group_id),
    logged as (
      insert into changes (tenant_id, seq, type, ref, room)
      select tenant, id, 'message:new', id, group_id from stored)
    update tenant_counters
    set seq = (select max(id) from stored), log_since = coalesce(log_since, now())
    where tenant_id = tenant;
    return to_json(counters.seq + 1);
  end`;

export const messageFunctions: string[] = [
  messageJson,
  storedFunction('messages_sent', messagesSent),
  storedFunction('messages_by_id', messagesById),
  storedFunction('messages_around', messagesAround),
  storedFunction('store_messages', `begin ${insertMessages('given', 'm.id')}; return null; end`),
  storedFunction('send_plain', sendPlain),
];

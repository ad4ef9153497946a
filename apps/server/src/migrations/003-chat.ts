export const chat: string = `
create table groups (
  tenant_id bigint not null,
  id bigint not null,
  type text not null check (type in ('public', 'private', 'direct', 'managed')),
  name text not null,
  description text not null default '',
  owner_id bigint,
  direct_pair text,
  read_only boolean not null default false,
  is_default boolean not null default false,
  state text not null default 'shown' check (state in ('shown', 'hidden', 'deleted')),
  created_at timestamptz not null default now(),
  primary key (tenant_id, id),
  foreign key (tenant_id, owner_id) references users
);
create unique index on groups (tenant_id, direct_pair) where direct_pair is not null;
create index on groups (tenant_id, type) where type in ('public', 'managed');

create table group_members (
  tenant_id bigint not null,
  group_id bigint not null,
  user_id bigint not null,
  joined_seq bigint not null,
  visible_from bigint not null,
  last_read_id bigint not null,
  favourite boolean not null default false,
  primary key (tenant_id, group_id, user_id),
  foreign key (tenant_id, group_id) references groups on delete cascade,
  foreign key (tenant_id, user_id) references users
) with (fillfactor = 80);
create index on group_members (tenant_id, user_id);

-- All that a reader sees of a message is in its row, so a page of history is one index scan.
-- It has no foreign keys, whose checks took 15% of Postgres' time for a send. Each insert has just
-- read its author and conversation under the tenant's lock, and neither row goes before it does.
create table messages (
  tenant_id bigint not null,
  id bigint not null,
  group_id bigint not null,
  user_id bigint not null,
  created_at timestamptz not null,
  client_id uuid,
  system boolean not null default false,
  content text,
  words text,
  reply_to_id bigint,
  mention_ids bigint[],
  mentions_everyone boolean,
  edited_at timestamptz,
  pinned_at timestamptz,
  attachments jsonb,
  reactions jsonb,
  poll jsonb,
  preview jsonb,
  card jsonb,
  primary key (tenant_id, id),
  unique (tenant_id, user_id, client_id)
);
create index messages_history on messages (tenant_id, group_id, id);
create index messages_pinned on messages (tenant_id, group_id) where pinned_at is not null;
create index messages_mentioning on messages (tenant_id, group_id, id)
  where mention_ids is not null or mentions_everyone;
create index messages_answered on messages (tenant_id, id)
  where reactions is not null or poll is not null;

create table uploads (
  tenant_id bigint not null,
  id bigint not null,
  user_id bigint not null,
  use text not null default 'pending'
    check (use in ('pending', 'message', 'avatar', 'brand', 'discarded')),
  message_id bigint,
  key text not null,
  name text not null,
  type text not null,
  size bigint not null,
  width integer,
  height integer,
  created_at timestamptz not null default now(),
  primary key (tenant_id, id),
  foreign key (tenant_id, user_id) references users
);
create index on uploads (tenant_id, user_id);
create index on uploads (tenant_id, message_id) where message_id is not null;
create index on uploads (tenant_id, use) where use in ('pending', 'discarded');

call isolate('groups', 'group_members', 'messages', 'uploads');

create function iso(moment timestamptz) returns text language sql stable parallel safe
  return to_char(moment at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"');

-- A row as the protocol's message, which leaves out the parts that it does not have.
create type plain_message as (
  id bigint, "groupId" bigint, "userId" bigint, "clientId" uuid, content text, "createdAt" text);

create function with_parts(plain plain_message, m messages) returns json
language plpgsql stable parallel safe as $$
begin
  return (select json_object_agg(key, value) from (
    select * from json_each(row_to_json(plain))
    union all
    select * from (values
      ('system', to_json(nullif(m.system, false))), ('card', m.card::json),
      ('editedAt', to_json(iso(m.edited_at))), ('pinnedAt', to_json(iso(m.pinned_at))),
      ('replyToId', to_json(m.reply_to_id)), ('mentionIds', to_json(m.mention_ids)),
      ('mentionsEveryone', to_json(m.mentions_everyone)), ('attachments', m.attachments::json),
      ('reactions', m.reactions::json), ('poll', m.poll::json), ('preview', m.preview::json)
    ) part (key, value) where value is not null) parts);
end $$;

create function message_json(m messages) returns json language sql stable parallel safe
  return case
    when m.system or num_nonnulls(m.card, m.edited_at, m.pinned_at, m.reply_to_id, m.mention_ids,
      m.mentions_everyone, m.attachments, m.reactions, m.poll, m.preview) > 0
    then with_parts((m.id, m.group_id, m.user_id, m.client_id, m.content, iso(m.created_at)), m)
    else row_to_json(
      (m.id, m.group_id, m.user_id, m.client_id, m.content, iso(m.created_at))::plain_message)
  end;

-- Each "limit 1" below makes its subquery one probe of a key, whatever the statistics suggest. On
-- messages, a range and an order stand in for equality, since only the right index gives that order.
create function memberships_of(tenant bigint, given json) returns json
language plpgsql set plan_cache_mode = force_generic_plan set enable_seqscan = off as $$
begin
  return (
    select coalesce(json_agg(membership), '[]') from (
      select p.*, g.*, m.*, u.*
      from json_to_recordset(given) as p ("groupId" bigint, "userId" bigint),
      lateral (select visible_from as "visibleFrom" from group_members
        where (tenant_id, group_id, user_id) = (tenant, p."groupId", p."userId") limit 1) m,
      lateral (select type, owner_id as "ownerId", read_only as "readOnly", is_default as "isDefault"
        from groups where (tenant_id, id, state) = (tenant, p."groupId", 'shown') limit 1) g,
      lateral (select role, in_managing_group as "inManagingGroup" from users
        where (tenant_id, id, status) = (tenant, p."userId", 'active') limit 1) u
    ) membership);
end $$;

create function messages_sent(tenant bigint, given json) returns json
language plpgsql set plan_cache_mode = force_generic_plan set enable_seqscan = off as $$
begin
  return (
    select coalesce(json_agg(message), '[]')
    from json_to_recordset(given) as a ("userId" bigint, "clientId" uuid),
    lateral (select message_json(m) as message from messages m
      where (tenant_id, user_id) = (tenant, a."userId")
        and client_id between a."clientId" and a."clientId" order by client_id limit 1) sent);
end $$;

create function messages_by_id(tenant bigint, given json) returns json
language plpgsql set plan_cache_mode = force_generic_plan set enable_seqscan = off as $$
begin
  return (
    select coalesce(json_agg(message), '[]')
    from (select distinct value::bigint as id from json_array_elements_text(given)) wanted,
    lateral (select message_json(m) as message from messages m
      where tenant_id = tenant and id between wanted.id and wanted.id order by id limit 1) loaded);
end $$;

-- One statement, so that the membership and the messages are of the same moment.
create function messages_around(tenant bigint, given json) returns json
language plpgsql set plan_cache_mode = force_generic_plan set enable_seqscan = off as $$
declare
  reader bigint := given->>'userId';
  room bigint := given->>'groupId';
  pivot bigint := given->>'pivot';
  older integer := given->>'older';
  newer integer := given->>'newer';
begin
  return (
    select json_build_object(
      'older', array(select message from (
        select id, message_json(m) as message from messages m
        where tenant_id = tenant and group_id >= room and (group_id, id) < (room, pivot)
        order by group_id desc, id desc limit older) nearest where id >= visible_from),
      'newer', array(
        select message_json(m) from messages m
        where tenant_id = tenant and group_id <= room
          and (group_id, id) >= (room, greatest(pivot, visible_from))
        order by group_id, id limit newer))
    from group_members
    where (tenant_id, group_id, user_id) = (tenant, room, reader)
      and exists (select from groups where (tenant_id, id, state) = (tenant, room, 'shown')));
end $$;

create function store_messages(tenant bigint, given json) returns json
language plpgsql set plan_cache_mode = force_generic_plan set enable_seqscan = off as $$
begin
  insert into messages (
    tenant_id, id, group_id, user_id, created_at, client_id, content, words, reply_to_id,
    mention_ids, mentions_everyone, attachments, poll, card, system)
  select tenant, id, "groupId", "userId", "createdAt", "clientId", content, words, "replyToId",
    "mentionIds", "mentionsEveryone", attachments, poll, card, system is true
  from json_to_recordset(given) as m (
    id bigint, "groupId" bigint, "userId" bigint, "createdAt" timestamptz, "clientId" uuid,
    content text, words text, "replyToId" bigint, "mentionIds" bigint[],
    "mentionsEveryone" boolean, attachments jsonb, poll jsonb, card jsonb, system boolean);
  return null;
end $$;

-- Each indexed word starts with its tenant's id, so a search never walks another tenant's entries.
create function tenant_words(tenant bigint, words text) returns tsvector
  language sql immutable parallel safe
  return array_to_tsvector(
    string_to_array(btrim(replace(rtrim(words), ' ', ' ' || tenant::text || ':')), ' '));
create index messages_words on messages using gin (tenant_words(tenant_id, words))
  with (gin_pending_list_limit = 256) where words is not null;

-- Row security would turn that index off, so this runs as the owner and checks tenant and
-- membership itself. It returns only ids, which the caller then reads under row security.
create function search_messages(
  reader bigint, query tsquery, patterns text[],
  in_group bigint, author bigint, before bigint, wanted integer
) returns setof bigint
language sql stable security definer set search_path from current as $$
  with matches as materialized (
    select id, group_id, user_id from messages
    where tenant_words(tenant_id, words) @@ query and words is not null
      -- The + 0 keeps the planner from walking the tenant's primary key instead.
      and tenant_id + 0 = current_tenant() and words like all (patterns)
  )
  select m.id from matches m
  join group_members gm on (gm.tenant_id, gm.group_id, gm.user_id) = (current_tenant(), m.group_id, reader)
  join groups g on (g.tenant_id, g.id, g.state) = (current_tenant(), m.group_id, 'shown')
  where m.id >= gm.visible_from and m.id < before
    and m.group_id = coalesce(in_group, m.group_id) and m.user_id = coalesce(author, m.user_id)
  order by m.id desc limit wanted
$$;
revoke all on function search_messages from public;
grant execute on function search_messages to rookery_tenant;
`;

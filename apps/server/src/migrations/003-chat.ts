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
  unique (tenant_id, direct_pair),
  foreign key (tenant_id, owner_id) references users
);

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
  unique (tenant_id, user_id, client_id),
  foreign key (tenant_id, group_id) references groups,
  foreign key (tenant_id, user_id) references users
);
create index messages_history on messages (tenant_id, group_id, id);
create index messages_pinned on messages (tenant_id, group_id) where pinned_at is not null;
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
create index on uploads (tenant_id, message_id) where message_id is not null;
create index on uploads (tenant_id, use) where use in ('pending', 'discarded');

call isolate('groups', 'group_members', 'messages', 'uploads');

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

export const notifications: string = `
-- Everyone who was told the same thing has a row with the same id.
create table notices (
  tenant_id bigint not null,
  user_id bigint not null,
  id bigint not null,
  key text not null,
  kind text not null,
  title text not null,
  body text not null,
  url text not null,
  start text,
  delivery text not null default 'new' check (delivery in ('new', 'mail', 'done')),
  created_at timestamptz not null default now(),
  expires_at timestamptz,
  read_at timestamptz,
  primary key (tenant_id, id, user_id),
  unique (tenant_id, key, user_id),
  foreign key (tenant_id, user_id) references users
);
create index on notices (tenant_id, user_id, id);
create index on notices (tenant_id, created_at);
create index on notices (tenant_id, delivery) where delivery <> 'done';

create table notification_settings (
  tenant_id bigint not null,
  user_id bigint not null,
  time_zone text,
  quiet_hours jsonb,
  by_mail boolean not null default true,
  digested_id bigint not null default 0,
  primary key (tenant_id, user_id),
  foreign key (tenant_id, user_id) references users
);

create table notification_levels (
  tenant_id bigint not null,
  user_id bigint not null,
  group_id bigint not null,
  level text not null check (level in ('mentions', 'muted')),
  until timestamptz,
  primary key (tenant_id, user_id, group_id),
  foreign key (tenant_id, group_id, user_id) references group_members on delete cascade
);

create table vapid_keys (
  only_row boolean primary key default true check (only_row),
  public_key text not null,
  private_key text not null
);

create table push_subscriptions (
  tenant_id bigint not null,
  session_id bigint not null,
  user_id bigint not null,
  address text not null,
  keys jsonb,
  host text not null,
  since_id bigint not null,
  showing_id bigint,
  showing_until timestamptz,
  last_tried_at timestamptz,
  last_fault text,
  created_at timestamptz not null default now(),
  primary key (tenant_id, session_id),
  unique (tenant_id, address),
  foreign key (tenant_id, session_id) references sessions on delete cascade,
  foreign key (tenant_id, user_id) references users
);
create index on push_subscriptions (tenant_id, user_id);

-- One row for each device and subject, however many messages wait: that is what collapses a burst.
create table push_outbox (
  tenant_id bigint not null,
  session_id bigint not null,
  subject_id bigint not null,
  kind text not null check (kind in ('conversation', 'notice')),
  after_id bigint not null,
  up_to_id bigint not null,
  due_at timestamptz not null default now(),
  failures integer not null default 0,
  primary key (tenant_id, session_id, subject_id),
  foreign key (tenant_id, session_id) references push_subscriptions on delete cascade
) with (fillfactor = 70);

create table push_progress (
  tenant_id bigint primary key,
  planned_id bigint not null default 0
) with (fillfactor = 70);

-- Bots that admins made. A webhook's author is a bot too, but has no tokens and is not listed.
create table bots (
  tenant_id bigint not null,
  user_id bigint not null,
  primary key (tenant_id, user_id),
  foreign key (tenant_id, user_id) references users
);

create table api_tokens (
  tenant_id bigint not null,
  session_id bigint not null,
  hash text not null,
  label text not null,
  last_used_at timestamptz,
  primary key (tenant_id, session_id),
  unique (tenant_id, hash),
  foreign key (tenant_id, session_id) references sessions on delete cascade
);

create table webhooks (
  tenant_id bigint not null,
  group_id bigint not null,
  user_id bigint not null,
  hash text not null,
  created_at timestamptz not null default now(),
  primary key (tenant_id, group_id),
  unique (tenant_id, hash),
  foreign key (tenant_id, group_id) references groups on delete cascade,
  foreign key (tenant_id, user_id) references users
);

call isolate(
  'notices', 'notification_settings', 'notification_levels', 'push_subscriptions', 'push_outbox',
  'push_progress', 'bots', 'api_tokens', 'webhooks');
`;

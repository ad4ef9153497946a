export const people: string = `
create table user_groups (
  tenant_id bigint not null,
  id bigint not null,
  name text not null,
  group_id bigint not null,
  manages boolean not null default false,
  primary key (tenant_id, id),
  foreign key (tenant_id, group_id) references groups
);

create table user_group_members (
  tenant_id bigint not null,
  user_group_id bigint not null,
  user_id bigint not null,
  primary key (tenant_id, user_group_id, user_id),
  foreign key (tenant_id, user_group_id) references user_groups on delete cascade,
  foreign key (tenant_id, user_id) references users
);
create index on user_group_members (tenant_id, user_id);

-- A multi-group is a managed conversation that is no user group's own.
create table multi_group_parts (
  tenant_id bigint not null,
  group_id bigint not null,
  user_group_id bigint not null,
  primary key (tenant_id, group_id, user_group_id),
  foreign key (tenant_id, group_id) references groups on delete cascade,
  foreign key (tenant_id, user_group_id) references user_groups on delete cascade
);

create table direct_limits (
  tenant_id bigint not null,
  user_group_id bigint not null,
  barred_id bigint not null,
  primary key (tenant_id, user_group_id, barred_id),
  foreign key (tenant_id, user_group_id) references user_groups on delete cascade,
  foreign key (tenant_id, barred_id) references user_groups on delete cascade
);

create table account_links (
  tenant_id bigint not null,
  id bigint not null,
  user_id bigint not null,
  issuer_id bigint,
  origin text,
  seed text not null,
  token_hash text not null,
  expires_at timestamptz not null,
  primary key (tenant_id, id),
  unique (tenant_id, token_hash),
  foreign key (tenant_id, user_id) references users,
  foreign key (tenant_id, issuer_id) references users
);
create index on account_links (tenant_id, user_id);

create table join_links (
  tenant_id bigint not null,
  id bigint not null,
  user_group_id bigint not null,
  seed text not null,
  token_hash text not null,
  needs_approval boolean not null,
  uses integer not null default 0,
  expires_at timestamptz,
  primary key (tenant_id, id),
  unique (tenant_id, token_hash),
  foreign key (tenant_id, user_group_id) references user_groups on delete cascade
);

create table join_requests (
  tenant_id bigint not null,
  id bigint not null,
  user_group_id bigint not null,
  user_id bigint,
  email text not null,
  first_name text not null,
  last_name text not null,
  password_hash text,
  created_at timestamptz not null default now(),
  primary key (tenant_id, id),
  unique (tenant_id, email, user_group_id),
  foreign key (tenant_id, user_group_id) references user_groups on delete cascade,
  foreign key (tenant_id, user_id) references users
);

create table contact_messages (
  tenant_id bigint not null,
  id bigint not null,
  name text not null,
  email text not null,
  text text not null,
  created_at timestamptz not null default now(),
  primary key (tenant_id, id)
);

create table admin_origins (
  tenant_id bigint primary key,
  origin text not null
);

call isolate('user_groups', 'user_group_members', 'multi_group_parts', 'direct_limits',
  'account_links', 'join_links', 'join_requests', 'contact_messages', 'admin_origins');
`;

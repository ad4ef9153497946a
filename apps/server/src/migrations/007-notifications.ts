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
  delivery text not null default 'new' check (delivery in ('new', 'mail', 'done')),
  created_at timestamptz not null default now(),
  expires_at timestamptz,
  read_at timestamptz,
  primary key (tenant_id, id, user_id),
  unique (tenant_id, user_id, key),
  foreign key (tenant_id, user_id) references users
);
create index on notices (tenant_id, delivery) where delivery <> 'done';

call isolate('notices');
`;

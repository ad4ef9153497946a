export const settings: string = `
alter table workspaces
  add suspended boolean not null default false,
  add logo_id bigint,
  add colour text,
  add icon_colour text,
  add retention_days integer,
  add expiry_due timestamptz;
create index workspaces_expiry_due on workspaces (expiry_due) where expiry_due is not null;

create table audit_entries (
  tenant_id bigint not null,
  id bigint not null,
  actor_id bigint,
  action text not null,
  deed text not null,
  created_at timestamptz not null default now(),
  primary key (tenant_id, id),
  foreign key (tenant_id, actor_id) references users
);

call isolate('audit_entries');
`;

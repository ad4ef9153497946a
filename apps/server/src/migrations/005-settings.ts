export const settings: string = `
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

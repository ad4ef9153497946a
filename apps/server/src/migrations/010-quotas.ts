export const quotas: string = `
alter table workspaces add quotas jsonb not null default '{}';

create table mail_counts (
  tenant_id bigint primary key,
  day integer not null,
  sent integer not null
);

call isolate('mail_counts');
`;

export const issuers: string = `
alter table users
  add importer_id bigint,
  add email_setter_id bigint,
  add email_set_at timestamptz,
  add email_confirmed_at timestamptz;

-- The release before mails every link that it can, which is what the default says.
alter table account_links add mailed boolean not null default true;
alter table join_links add issuer_id bigint;
alter table api_tokens add issuer_id bigint;
alter table webhooks add issuer_id bigint;

create table email_changes (
  tenant_id bigint not null,
  id bigint not null,
  user_id bigint not null,
  actor_id bigint not null,
  old_email text not null,
  primary key (tenant_id, id),
  foreign key (tenant_id, user_id) references users,
  foreign key (tenant_id, actor_id) references users
);

call isolate('email_changes');
`;

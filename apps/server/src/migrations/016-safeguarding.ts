import type { Migration } from '../platform/index.ts';

/** Copies name no message or conversation by a foreign key, since they outlast both. */
export const safeguarding: Migration = {
  name: '016-safeguarding',
  sql: `
    alter table workspaces add safeguarding boolean not null default false;
    alter table groups add adult_ids bigint[], add keeps_originals boolean not null default false;
    alter table users
      add phone_visibility text not null default 'everyone',
      add is_welfare_officer boolean not null default false,
      add suspension_reason text;

    create table blocks (
      tenant_id bigint not null,
      blocked_id bigint not null,
      blocker_id bigint not null,
      primary key (tenant_id, blocked_id, blocker_id),
      foreign key (tenant_id, blocked_id) references users,
      foreign key (tenant_id, blocker_id) references users
    );

    create table message_copies (
      tenant_id bigint not null,
      id bigint not null,
      message_id bigint not null,
      group_id bigint not null,
      group_name text not null,
      cause text not null,
      message jsonb not null,
      created_at timestamptz not null default now(),
      expires_at timestamptz,
      primary key (tenant_id, id)
    );
    create index on message_copies (tenant_id, group_id, message_id);

    create table reports (
      tenant_id bigint not null,
      id bigint not null,
      reporter_id bigint not null,
      accused_id bigint not null,
      copy_id bigint,
      reason text not null,
      created_at timestamptz not null default now(),
      outcome text,
      officer_id bigint,
      explanation text,
      closed_at timestamptz,
      primary key (tenant_id, id),
      foreign key (tenant_id, reporter_id) references users,
      foreign key (tenant_id, accused_id) references users,
      foreign key (tenant_id, officer_id) references users
    );

    call isolate('blocks', 'message_copies', 'reports');`,
};

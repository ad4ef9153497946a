import type { Migration } from '../platform/index.ts';

/** To the release before, a child is a member who has never signed in. */
export const families: Migration = {
  name: '013-families',
  sql: `
    alter table users add is_child boolean not null default false, add child_ids bigint[];
    alter table answers add answered_by bigint;
    alter table join_requests add family jsonb;

    create table guardianships (
      tenant_id bigint not null,
      child_id bigint not null,
      guardian_id bigint not null,
      created_at timestamptz not null default now(),
      erasure_asked_at timestamptz,
      primary key (tenant_id, child_id, guardian_id),
      foreign key (tenant_id, child_id) references users,
      foreign key (tenant_id, guardian_id) references users
    );
    create index on guardianships (tenant_id, guardian_id);

    create table sign_in_consents (
      tenant_id bigint not null,
      child_id bigint not null,
      guardian_id bigint not null,
      given_at timestamptz not null default now(),
      primary key (tenant_id, child_id),
      foreign key (tenant_id, child_id) references users,
      foreign key (tenant_id, guardian_id) references users
    );

    call isolate('guardianships', 'sign_in_consents');`,
};

import type { Migration } from '../platform/index.ts';

/** The defaults leave every existing tenant, team and pin as it was. */
export const coaches: Migration = {
  name: '014-coaches',
  sql: `
    alter table user_group_members add is_coach boolean not null default false;
    alter table groups add coach_ids bigint[], add shares_history boolean not null default false;
    alter table messages add pinned_by bigint;
    alter table workspaces
      add needs_set_up boolean not null default false,
      add one_list boolean not null default false;`,
};

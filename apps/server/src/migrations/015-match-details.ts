import type { Migration } from '../platform/index.ts';

export const matchDetails: Migration = {
  name: '015-match-details',
  sql: `
    alter table events
      add meet_minutes integer,
      add opponent text not null default '',
      add home_or_away text,
      add kit text not null default '',
      add result text not null default '',
      add cancel_reason text not null default '';`,
};

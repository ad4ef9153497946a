import type { Migration } from '../platform/index.ts';

/** The worded text is still stored beside each phrase, for the release before. */
export const phrases: Migration = {
  name: '012-phrases',
  sql: `
    alter table messages add line jsonb;
    alter table notices add title_phrase jsonb, add body_phrase jsonb;
    alter table audit_entries add phrase jsonb;`,
};

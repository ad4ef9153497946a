import type { Migration } from '../platform/index.ts';

export const media: Migration = {
  name: '018-media',
  sql: `
    alter table uploads add voice jsonb;

    -- Each entry starts with its tenant's id, so a search never walks another tenant's.
    create function tenant_mentions(tenant bigint, ids bigint[]) returns text[]
      language sql immutable parallel safe
      return array(select tenant::text || ':' || id::text from unnest(ids) id);`,
  indexes: [
    {
      name: 'messages_mentioned',
      on: `messages using gin (tenant_mentions(tenant_id, mention_ids))
        with (gin_pending_list_limit = 256) where mention_ids is not null`,
    },
    {
      name: 'messages_with_files',
      on: 'messages (tenant_id, group_id, id) where attachments is not null',
    },
  ],
};

import type { Migration } from '../platform/index.ts';

const sql = `
alter table messages
  add thread_id bigint, add also_in_conversation boolean, add thread jsonb, add forwarded boolean;
alter table group_members add marked_unread_id bigint;

-- A row stays when its person stops following, so that the next reply does not sign them up again.
create table thread_follows (
  tenant_id bigint not null,
  group_id bigint not null,
  user_id bigint not null,
  thread_id bigint not null,
  following boolean not null,
  last_read_id bigint not null,
  last_reply_id bigint not null,
  primary key (tenant_id, thread_id, user_id),
  foreign key (tenant_id, group_id, user_id) references group_members on delete cascade
);
create index on thread_follows (tenant_id, user_id, group_id);
create index on thread_follows (tenant_id, user_id, last_reply_id) where following;
create index on thread_follows (tenant_id, user_id, last_reply_id)
  where following and last_reply_id > last_read_id;

-- Stretches of a conversation that hold nothing but replies in threads, which its history steps over.
create table reply_runs (
  tenant_id bigint not null,
  group_id bigint not null,
  first_id bigint not null,
  last_id bigint not null,
  length integer not null,
  primary key (tenant_id, group_id, first_id),
  foreign key (tenant_id, group_id) references groups on delete cascade
);

-- It has no key to its conversation, so that the author gets the text back if that has gone.
create table scheduled_messages (
  tenant_id bigint not null,
  id bigint not null,
  user_id bigint not null,
  group_id bigint not null,
  client_id uuid not null,
  draft jsonb not null,
  send_at timestamptz not null,
  refusal text,
  primary key (tenant_id, id),
  unique (tenant_id, user_id, client_id),
  foreign key (tenant_id, user_id) references users
);

call isolate('thread_follows', 'reply_runs', 'scheduled_messages');
`;

/** A plain message is in neither of these, so sending one writes no more than it did. */
const indexes = [
  {
    name: 'messages_in_thread',
    on: 'messages (tenant_id, thread_id, id) where thread_id is not null',
  },
  { name: 'messages_cards', on: 'messages (tenant_id, group_id, id) where card is not null' },
];

export const threads: Migration = { name: '017-threads', sql, indexes };

export const schedule: string = `
create table event_types (
  tenant_id bigint not null,
  id bigint not null,
  name text not null,
  colour text not null,
  minutes integer not null,
  is_default boolean not null default false,
  primary key (tenant_id, id)
);

-- A series is one row with its exceptions. Occurrences are worked out for the range that is asked.
create table events (
  tenant_id bigint not null,
  id bigint not null,
  family_id bigint not null,
  uid text not null,
  version integer not null,
  created_by bigint,
  updated_at timestamptz not null,
  type_id bigint not null,
  title text not null,
  location text not null,
  description text not null,
  start text not null,
  "end" text not null,
  time_zone text not null,
  rrule text,
  exceptions jsonb not null,
  cancelled boolean not null,
  user_group_ids bigint[] not null,
  is_private boolean not null,
  tracks_availability boolean not null,
  capacity integer,
  deadline_minutes integer,
  reminder_minutes integer,
  first_at timestamptz not null,
  last_at timestamptz not null,
  remind_at timestamptz,
  primary key (tenant_id, id),
  foreign key (tenant_id, type_id) references event_types,
  foreign key (tenant_id, created_by) references users
);
-- Led by the end, so that a query never walks what was over before its range began.
create index events_in_range on events (tenant_id, last_at, first_at);
create index events_of_family on events (tenant_id, family_id);
create index events_by_uid on events (tenant_id, uid);
create index events_to_remind on events (tenant_id, remind_at) where remind_at is not null;

create table answers (
  tenant_id bigint not null,
  event_id bigint not null,
  recurrence_id text collate "C" not null,
  user_id bigint not null,
  standing text not null check (standing in ('going', 'maybe', 'notGoing', 'waiting')),
  note text not null,
  turn bigint not null,
  primary key (tenant_id, event_id, recurrence_id, user_id),
  foreign key (tenant_id, event_id) references events on delete cascade,
  foreign key (tenant_id, user_id) references users
);
create index answers_of_user on answers (tenant_id, user_id);

create table nudges (
  tenant_id bigint not null,
  event_id bigint not null,
  recurrence_id text not null,
  sent_at timestamptz not null,
  primary key (tenant_id, event_id, recurrence_id),
  foreign key (tenant_id, event_id) references events on delete cascade
);

create table calendar_feeds (
  tenant_id bigint not null,
  user_id bigint not null,
  salt text not null,
  primary key (tenant_id, user_id),
  foreign key (tenant_id, user_id) references users
);

call isolate('event_types', 'events', 'answers', 'nudges', 'calendar_feeds');
`;

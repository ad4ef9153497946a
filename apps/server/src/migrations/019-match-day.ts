import type { Migration } from '../platform/index.ts';

export const matchDay: Migration = {
  name: '019-match-day',
  sql: `
    -- A date gets a row once something is recorded for it, so that an edit moves only this row.
    -- The dates of a series move in one statement, in which one may take the place of another.
    create table event_dates (
      tenant_id bigint not null,
      id bigint not null,
      event_id bigint not null,
      recurrence_id text collate "C" not null,
      primary key (tenant_id, id),
      unique (tenant_id, event_id, recurrence_id) deferrable,
      foreign key (tenant_id, event_id) references events on delete cascade
    );

    create table attendance (
      tenant_id bigint not null,
      date_id bigint not null,
      user_id bigint not null,
      mark text not null check (mark in ('present', 'late', 'excused', 'absent')),
      primary key (tenant_id, date_id, user_id),
      foreign key (tenant_id, date_id) references event_dates on delete cascade,
      foreign key (tenant_id, user_id) references users
    );
    create index attendance_of_user on attendance (tenant_id, user_id);

    create table squad_members (
      tenant_id bigint not null,
      date_id bigint not null,
      user_id bigint not null,
      primary key (tenant_id, date_id, user_id),
      foreign key (tenant_id, date_id) references event_dates on delete cascade,
      foreign key (tenant_id, user_id) references users
    );
    create index squads_of_user on squad_members (tenant_id, user_id);

    create table duties (
      tenant_id bigint not null,
      id bigint not null,
      date_id bigint not null,
      title text not null,
      places integer not null,
      driver_id bigint,
      user_ids bigint[] not null,
      check (cardinality(user_ids) <= places),
      primary key (tenant_id, id),
      foreign key (tenant_id, date_id) references event_dates on delete cascade,
      foreign key (tenant_id, driver_id) references users
    );
    create index duties_of_date on duties (tenant_id, date_id);

    create table away_periods (
      tenant_id bigint not null,
      id bigint not null,
      user_id bigint not null,
      first_day text collate "C" not null,
      last_day text collate "C" not null,
      note text not null,
      primary key (tenant_id, id),
      foreign key (tenant_id, user_id) references users
    );
    create index away_periods_ahead on away_periods (tenant_id, last_day);

    create table event_attachments (
      tenant_id bigint not null,
      upload_id bigint not null,
      family_id bigint not null,
      primary key (tenant_id, upload_id),
      foreign key (tenant_id, upload_id) references uploads on delete cascade
    );
    create index attachments_of_series on event_attachments (tenant_id, family_id);

    call isolate('event_dates', 'attendance', 'squad_members', 'duties', 'away_periods', 'event_attachments');

    create table announcements (
      tenant_id bigint not null,
      message_id bigint not null,
      primary key (tenant_id, message_id)
    );
    call isolate('announcements');
    alter table messages add announcement jsonb;`,
};

import type { AttendanceMark, AwayPeriod, Duty, EventKind, Standing } from '@rookery/protocol';
import type { OwnDate, StoredEvent } from './event.ts';

declare module '../platform/database/tables.ts' {
  interface Tables {
    eventTypes: TenantRow & EventKind;
    events: TenantRow &
      Omit<StoredEvent, 'exceptions'> & {
        exceptions: Json<OwnDate[]>;
        updatedAt: Date;
        /** Every occurrence lies between these two. */
        firstAt: Date;
        lastAt: Date;
      };
    answers: TenantRow & {
      eventId: number;
      recurrenceId: string;
      userId: number;
      standing: Standing;
      note: string;
      /** This number rises in the order of asking for a place. */
      turn: number;
      /** Who gave it: the person, a guardian or a coach. Null where an older release stored it. */
      answeredBy: number | null;
    };
    eventDates: TenantRow & { id: number; eventId: number; recurrenceId: string };
    attendance: TenantRow & { dateId: number; userId: number; mark: AttendanceMark };
    squadMembers: TenantRow & { dateId: number; userId: number };
    duties: TenantRow & Duty & { dateId: number };
    awayPeriods: TenantRow & AwayPeriod;
    eventAttachments: TenantRow & { uploadId: number; familyId: number };
    nudges: TenantRow & { eventId: number; recurrenceId: string; sentAt: Date };
    calendarFeeds: TenantRow & { userId: number; salt: string };
  }
}

declare module '../platform/changes/write-tx.ts' {
  interface DomainEvents {
    /** These events are new, and stored already. */
    eventsAdded: { events: StoredEvent[] };
    /**
     * Each of an event's occurrences is now where `follow` says, or with null is gone. `edited` is
     * stored already, and is another event if the series was split.
     */
    eventRevised: {
      eventId: number;
      edited: StoredEvent;
      isDeletion?: true;
      follow(recurrenceId: string): { eventId: number; recurrenceId: string } | null;
    };
  }
}

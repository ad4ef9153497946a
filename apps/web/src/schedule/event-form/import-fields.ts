import type { EventImportOptions } from '@rookery/protocol';

export type ColumnField = NonNullable<NonNullable<EventImportOptions['columns']>[string]>;

/** What a column of a list of events can stand for. */
export const columnFields: { value: ColumnField; label: string }[] = [
  { value: 'title', label: 'Title' },
  { value: 'date', label: 'Date' },
  { value: 'time', label: 'Start time' },
  { value: 'start', label: 'Start' },
  { value: 'endDate', label: 'End date' },
  { value: 'endTime', label: 'End time' },
  { value: 'end', label: 'End' },
  { value: 'duration', label: 'Length' },
  { value: 'hours', label: 'Length in hours' },
  { value: 'minutes', label: 'Length in minutes' },
  { value: 'allDay', label: 'All day' },
  { value: 'meetTime', label: 'Meeting time' },
  { value: 'location', label: 'Place' },
  { value: 'address', label: 'Address' },
  { value: 'type', label: 'Type' },
  { value: 'description', label: 'Description' },
  { value: 'homeTeam', label: 'Home team' },
  { value: 'awayTeam', label: 'Away team' },
  { value: 'team', label: 'Our team' },
  { value: 'opponent', label: 'Opponent' },
  { value: 'homeOrAway', label: 'Home or away' },
  { value: 'status', label: 'Status' },
  { value: 'cancelled', label: 'Cancelled' },
];

/** Input that the calendar refuses. The message names the cause and is fit to show a user. */
export class CalendarError extends Error {
  override readonly name = 'CalendarError';
}

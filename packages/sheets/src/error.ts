/** Day first or month first, as in 03/04/2027. */
export type DateOrder = 'dmy' | 'mdy';

/** A date that nothing in the file settles, with both of its readings as ISO dates. */
export interface AmbiguousDate extends Record<DateOrder, string> {
  line: number;
  value: string;
}

export type SheetErrorCode = 'TOO_LARGE' | 'UNREADABLE' | 'MISSING_COLUMN' | 'AMBIGUOUS_DATE_ORDER';

/** A whole file is refused. The message names the cause and is fit to show a user. */
export class SheetError extends Error {
  override readonly name = 'SheetError';
  readonly code: SheetErrorCode;
  /** Set for AMBIGUOUS_DATE_ORDER: ask which reading is right, then read again with `dateOrder`. */
  readonly ambiguousDate: AmbiguousDate | undefined;

  constructor(code: SheetErrorCode, message: string, ambiguousDate?: AmbiguousDate) {
    super(message);
    this.code = code;
    this.ambiguousDate = ambiguousDate;
  }
}

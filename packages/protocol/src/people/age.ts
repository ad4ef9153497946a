export const ADULT_AGE = 18;

/** What decides whether someone is a minor. */
export interface AgeFacts {
  /** `2014-03-19`. */
  birthDate: string | null;
  /** Whether the person was added as a child. It stays true once they are given a sign-in. */
  isChild: boolean;
}

/**
 * A minor is under 18, or is a child with no birth date. Days are those of UTC, and someone born
 * on 29 February comes of age on 1 March. The server's `minorSql` repeats this rule for queries.
 */
export function isMinor({ birthDate, isChild }: AgeFacts, now: Date = new Date()): boolean {
  if (birthDate === null) return isChild;
  return birthDate > `${now.getUTCFullYear() - ADULT_AGE}${now.toISOString().slice(4, 10)}`;
}

/** The first day on which someone with this birth date is an adult. */
export function adultOn(birthDate: string): string {
  const day = new Date(`${birthDate}T00:00Z`);
  day.setUTCFullYear(day.getUTCFullYear() + ADULT_AGE);
  return day.toISOString().slice(0, 10);
}

/**
 * What the schemas say of a field that they refuse. Each text follows the field's name. They stand
 * apart from the catalogue so that a program can use the schemas without it and its ICU formatter.
 */
export const fieldFaults = {
  required: 'is required',
  empty: 'must not be empty',
  controlCharacters: 'must not contain control characters',
  malformedUnicode: 'must be well-formed Unicode',
  email: 'must be an email address',
  instant: 'must be an instant such as 2027-05-08T12:30:00Z',
  date: 'must be a date like 1984-03-19',
  flag: 'must be true or false',
  idList: 'must be ids with commas between them',
  slug: 'must be 3 to 32 of a-z, 0-9 and inner hyphens',
  reserved: 'is reserved',
  quota: 'must be a whole number from 0, "unlimited", or null for that of the plan',
  tooLong: (max: number): string => `must be at most ${max.toLocaleString('en')} characters`,
  tooShort: (min: number): string => `must be at least ${min} characters`,
  tooManyPeople: (max: number): string => `must name at most ${max} people`,
  timeZone: (given: string): string => `must be a time zone such as Europe/Berlin, not "${given}"`,
} as const;

import { z } from 'zod';
import type { Endpoints } from '../endpoint.ts';
import { role } from '../people/users.ts';
import { sheetOptions, sheetReport } from '../platform/sheets.ts';

const names = ['name', 'firstName', 'lastName'] as const;
const slot = z.literal([1, 2, 3, 4]);

/** A plain field is of the row's own person. The others are of their guardians, or their children. */
const personField = z.union(
  [
    z.enum([...names, 'surnameFirst', 'lastNamePrefix', 'secondLastName']),
    z.enum(['email', 'phone', 'birthDate', 'userGroups', 'role', 'password']),
    z.templateLiteral(['guardian', slot, '.', z.enum([...names, 'email', 'phone'])]),
    z.templateLiteral(['child', slot, '.', z.enum([...names, 'birthDate', 'userGroups'])]),
  ],
  'must be a field such as email or guardian1.name',
);
export type PersonColumnField = z.infer<typeof personField>;

const importedPerson = z.object({
  /** Several people can come from one line. */
  line: z.int(),
  /** It is empty for a child. */
  email: z.string(),
  firstName: z.string(),
  lastName: z.string(),
  role,
  userGroups: z.array(z.string()),
  /** Each of the person's guardians has a row too. */
  guardianEmails: z.array(z.string()),
  /** They are here already, and the import leaves them as they are. */
  exists: z.boolean(),
  /** What was assumed or left out of a row that is imported all the same. */
  warnings: z.array(z.string()),
  /** Why the row is left out. */
  error: z.string().nullable(),
});
export type ImportedPerson = z.infer<typeof importedPerson>;

const flag = z.stringbool('must be true or false').default(false);

export const peopleImportEndpoints = {
  'POST /api/users/import': {
    summary:
      'Add the people in a CSV, TSV, xlsx, ods or vCard file. Rows with an `error` are left out',
    access: 'manager',
    file: true,
    query: z.object({
      dryRun: flag,
      /** Mails an invitation to each new person who gets no temporary password. */
      invite: flag,
      ...sheetOptions(personField),
    }),
    reply: z.object({
      rows: z.array(importedPerson),
      ...sheetReport(personField),
      /** How many of the new people get no temporary password, and so need an invitation. */
      withoutPassword: z.int(),
      /** In host mode with `USER_PASS` set: the temporary password of people whose row has none. */
      sharedPassword: z.string().optional(),
    }),
  },
} as const satisfies Endpoints;

import { findHeader, fold, type Layout, missingColumn, type Spellings } from './columns.ts';
import { looksLikeDate } from './dates.ts';
import { HEADER_ROWS, type Row } from './rows.ts';

export type Field =
  | 'email'
  | 'firstName'
  | 'lastName'
  | 'name'
  | 'birthDate'
  | 'password'
  | 'role'
  | 'userGroups'
  | 'phone';
export type Role = 'member' | 'manager' | 'admin';

const SPELLINGS: Spellings<Field> = [
  [
    'email',
    'email emailaddress emails mail mailaddress emailid primaryemail email1 email1value contactemail emailadresse mailadresse courriel adresseemail correo correoelectronico',
  ],
  [
    'firstName',
    'firstname firstnames first givenname givennames forename fname vorname prenom nombre voornaam',
  ],
  [
    'lastName',
    'lastname last surname familyname lname nachname familienname nomdefamille apellido apellidos achternaam',
  ],
  ['name', 'name fullname membername playername displayname nom naam'],
  [
    'birthDate',
    'dob dateofbirth birthdate birthday born geburtsdatum geburtstag datedenaissance fechadenacimiento geboortedatum',
  ],
  [
    'password',
    'password temporarypassword temppassword initialpassword defaultpassword pass pwd passwort kennwort motdepasse contrasena',
  ],
  ['role', 'role userrole rolle rol'],
  [
    'userGroups',
    'usergroup usergroups usergroupname group groups groupname team teams gruppe benutzergruppe groupe grupo',
  ],
  [
    'phone',
    'mobile mobilephone mobilenumber cell cellphone phone phonenumber phoneno telephone tel phone1value handy mobil telefon telefonnummer telefono',
  ],
];
const WITH_BIRTH_DATE: Field[] = [
  'email',
  'firstName',
  'lastName',
  'birthDate',
  'password',
  'role',
  'userGroups',
];
const NAME_FIRST: Field[] = ['name', 'email', 'password', 'role'];
const EXAMPLE = 'email,firstname,lastname';
const ROLES = new Map<string, Role>([
  ['member', 'member'],
  ['user', 'member'],
  ['mitglied', 'member'],
  ['manager', 'manager'],
  ['admin', 'admin'],
  ['administrator', 'admin'],
]);

export function readRole(text = ''): Role | null {
  return ROLES.get(fold(text)) ?? null;
}

export function hasPeople(rows: Row[]): boolean {
  return (findHeader(rows, SPELLINGS) ?? withoutHeader(rows))?.columns.has('email') ?? false;
}

export function peopleLayout(rows: Row[]): Layout<Field> {
  const found = findHeader(rows, SPELLINGS);
  // A person called First Last is no header.
  const isHeader = found && !found.header?.cells.some((cell) => cell.includes('@'));
  const layout = isHeader ? found : withoutHeader(rows);
  if (!layout?.columns.has('email')) throw missingColumn('email addresses', EXAMPLE);
  const { columns } = layout;
  const name = columns.get('name');
  // Beside a column of first names, "Name" means the last name, and the other way round.
  if (name && columns.has('firstName') !== columns.has('lastName')) {
    columns.set(columns.has('firstName') ? 'lastName' : 'firstName', name).delete('name');
  }
  if (!name && !columns.has('firstName')) throw missingColumn('names', EXAMPLE);
  return layout;
}

function withoutHeader(rows: Row[]): Layout<Field> | null {
  const top = rows.slice(0, HEADER_ROWS);
  const isTitle = ({ cells }: Row): boolean =>
    cells.filter(Boolean).length === 1 && !/^[^\s@]+@\S+$/.test(cells.join(''));
  const body = rows.slice(
    Math.max(
      top.findIndex((row) => !isTitle(row)),
      0,
    ),
  );
  const count = (column: number, test: (cell: string) => unknown): number =>
    body.slice(0, 1000).filter(({ cells }) => test(cells[column] ?? '')).length;
  const [first = 0, second = 0] = [0, 1].map((at) => count(at, (cell) => cell.includes('@')));
  if (first + second === 0) return null;
  // With a birth date, the role is the sixth cell and not the fifth.
  const lean =
    count(5, readRole) + count(3, looksLikeDate) + count(6, Boolean) - count(4, readRole);
  const emailFirst = WITH_BIRTH_DATE.filter((field) => lean > 0 || field !== 'birthDate');
  const fields = second > first ? NAME_FIRST : emailFirst;
  // Under a header that we do not know, any column could land in the place of the password.
  const opening = body[0]?.cells ?? [];
  if (opening.every((cell) => cell && !/[@\d]/.test(cell) && !readRole(cell))) {
    const hasEmail = opening.some((cell) => fold(cell).includes('mail'));
    throw missingColumn(hasEmail ? 'names' : 'email addresses', EXAMPLE);
  }
  return { columns: new Map(fields.map((field, at) => [field, [at]])), header: null, body };
}

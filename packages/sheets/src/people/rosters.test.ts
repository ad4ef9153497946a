import { expect, test } from 'vitest';
import { readPeople } from '../index.ts';

const limits = { maxBytes: 1e6, maxUnpackedBytes: 1e6, maxRows: 20 };
const read = (text, options?) => readPeople(Buffer.from(text), { ...limits, ...options });
const people = async (text, options?) =>
  (await read(text, options)).rows.map(
    (row) => row.error ?? `${row.firstName}|${row.lastName}|${row.email}|${row.guardianEmails}`,
  );

const FAMILY = ['Odo|Lind||eva@a.org,jon@a.org', 'Eva|Lind|eva@a.org|', 'Jon|Lind|jon@a.org|'];

test.each([
  "Child's name,Mother,Mother's e-mail,Father,Father's e-mail",
  'Athlete,Guardian name,Guardian email,Second guardian name,Second guardian email',
  'Player,Parent,Email,Parent,Email',
  'Player,P1 Name,P1 Email,P2 Name,P2 Email',
  'Name,Parent/Guardian 1,Parent/Guardian 1 E-mail,2nd Parent,2nd Parent E-mail',
  'Name,Contact 1 Name,Contact 1 Email,Contact 2 Name,Contact 2 Email',
  'Player,Parent 1,,Parent 2,\nName,Name,Email,Name,Email',
  'Spielername,Name der Mutter,E-Mail Mutter,Name des Vaters,E-Mail Vater',
  'Kind Name,Erziehungsberechtigte(r) 1,Erziehungsberechtigte/r 1 E-Mail,Elternteil 2,Elternteil 2 E-Mail',
  'Nom du joueur,Responsable légal 1,Courriel du responsable légal 1,Parent 2,E-mail parent 2',
  'Jugador,Nombre de la madre,Correo de la madre,Nombre del padre,Correo del padre',
  'Speler,Naam ouder 1,E-mailadres ouder 1,Naam ouder 2,E-mailadres ouder 2',
  'Nome do atleta,Nome da mãe,E-mail da mãe,Nome do pai,E-mail do pai',
  'اسم اللاعب,اسم الأم,البريد الإلكتروني للأم,اسم الأب,بريد الأب',
  'Namn,Målsman 1,Målsman 1 e-post,Målsman 2,Målsman 2 e-post',
  'Navn,Foresatt 1 navn,Foresatt 1 e-post,Foresatt 2 navn,Foresatt 2 e-post',
  'Pelaaja,Huoltaja 1,Huoltajan 1 sähköposti,Huoltaja 2,Huoltajan 2 sähköposti',
  'Player,Parent 1,Where to write,Parent 2,And the other one',
])('%j heads a child and two guardians', async (header) => {
  expect(await people(`${header}\nOdo Lind,Eva Lind,eva@a.org,Jon Lind,jon@a.org`)).toEqual(FAMILY);
});

test.each([
  'Player,Parent 1,Parent 2,Email 1,Email 2\nOdo Lind,Eva Lind,Jon Lind,eva@a.org,jon@a.org',
  'Player,Email,Mum,Dad,Dad email\nOdo Lind,eva@a.org,Eva Lind,Jon Lind,jon@a.org',
  'Player,Parents,Parent emails\nOdo Lind,Eva & Jon Lind,eva@a.org; jon@a.org',
  'Player,Email,Mum,Mum email,Dad,Dad email\nOdo Lind,EVA@a.org,Eva Lind,eva@a.org,Jon Lind,jon@a.org',
  'Player,Born,Parent,Parent email\nOdo Lind,2018-01-09,Eva Lind,eva@a.org\nOdo Lind,2018-01-09,Jon Lind,jon@a.org',
])('%j is the same family', async (text) => {
  expect(await people(text)).toEqual(FAMILY);
});

test('siblings share their guardians, and a coach who is a parent has one row', async () => {
  const { rows } = await read(
    [
      'Name,Team,Email,Parent name,Parent email,Parent mobile',
      'Odo Lind,U9,,Eva Lind,eva@a.org,0171 2345678',
      'Odo Lind,U11,,Eva Lind,eva@a.org,',
      'Pia Lind,U15,pia@a.org,Eva Lind,eva@a.org,',
      'Eva Lind,Coaches,eva@a.org,,,',
    ].join('\n'),
  );
  expect(rows).toMatchObject([
    { line: 2, email: '', userGroups: ['U9', 'U11'], guardianEmails: ['eva@a.org'], error: null },
    { line: 4, email: 'pia@a.org', guardianEmails: ['eva@a.org'], error: null },
    { line: 5, email: 'eva@a.org', userGroups: ['Coaches'], phone: '0171 2345678', error: null },
  ]);
});

test("namesakes do not get each other's guardians", async () => {
  const { rows } = await read('Player,Parent email\nOdo Lind,eva@a.org\nOdo Lind,bo@a.org');
  expect(rows.filter(({ email }) => !email)).toMatchObject([
    { guardianEmails: ['eva@a.org'] },
    { guardianEmails: ['bo@a.org'], warnings: [expect.stringContaining('Line 2')] },
  ]);
});

test("a parent's line can list their children", async () => {
  expect(await people('Name,Email,Child 1,Child 2\nEva Lind,eva@a.org,Odo,Pia Berg')).toEqual([
    'Eva|Lind|eva@a.org|',
    'Odo|Lind||eva@a.org',
    'Pia|Berg||eva@a.org',
  ]);
});

test('a guardian who cannot have an account is named, and a child needs one who can', async () => {
  const { rows } = await read(
    'Player,Mother,Mother email,Father,Father email\nOdo Lind,,eva@a.org,Jon Lind,\nPia Berg,Ada Berg,ada@,,',
  );
  expect(rows).toMatchObject([
    { error: null, warnings: [expect.stringContaining('"Jon Lind" has no email address')] },
    { firstName: 'Parent', lastName: 'Lind', warnings: [expect.stringContaining('no name')] },
    { error: 'A child needs a guardian with an email address.' },
  ]);
});

test.each([
  'Etternavn;Fornavn;E-post\nvan Dam;Lise;l@a.org',
  'Nom;Prénom;Courriel\nvan Dam;Lise;l@a.org',
  'Nom Prénom;Mail\nvan Dam Lise;l@a.org',
  'Voornaam;Tussenvoegsel;Achternaam;E-mail\nLise;van;Dam;l@a.org',
  'Nombre;Apellido 1;Apellido 2;Correo\nLise;van;Dam;l@a.org',
  'الاسم الأول,اسم العائلة,البريد الإلكتروني\nLise,van Dam,l@a.org',
  'Name,Given Name,Family Name,E-mail 1 - Type,E-mail 1 - Value\nDr Lise van Dam,Lise,van Dam,Home,l@a.org ::: m@a.org',
  'Player,Contact email,Emergency contact name\nLise van Dam,l@a.org,Bo Dam',
  'Registrant surname,Registrant given name,Registrant e-mail\nvan Dam,Lise,l@a.org',
  'Jméno,Příjmení,Pošta\nLise,van Dam,l@a.org',
  'Lise\tvan Dam\tl@a.org',
  '7\tLise van Dam\t+31 6 12345678\tl@a.org',
  'l@a.org\tLise van Dam',
  'Lise van Dam <l@a.org>',
  'BEGIN:VCARD\nVERSION:4.0\nFN:Lise van\n  Dam\nEMAIL;PREF=2:m@a.org\nEMAIL;PREF=1:l@a.org\nBDAY:--0415\nEND:VCARD',
  'BEGIN:VCARD\r\nN;ENCODING=QUOTED-PRINTABLE:van=20=\r\nDam;=4Cise\r\nitem2.EMAIL;HOME:l@a.org\r\nEND:VCARD',
])('%j is Lise van Dam', async (text) => {
  expect(await people(text)).toEqual(['Lise|van Dam|l@a.org|']);
});

test.each([
  ['LE GALL Anne Marie', 'Anne Marie|LE GALL'],
  ['Anne LE GALL', 'Anne|LE GALL'],
  ['JP Moreau', 'JP|Moreau'],
  ['ANNE GALL', 'ANNE|GALL'],
])('the name %s is %s', async (name, parts) => {
  expect(await people(`Nom,Email\n${name},a@a.org`)).toEqual([`${parts}|a@a.org|`]);
});

test('a pasted phone number is not taken for a password', async () => {
  const { rows } = await read('Lise Dam\tl@a.org\t+31 6 12345678');
  expect(rows).toMatchObject([{ phone: '+31 6 12345678', password: null }]);
});

test("the caller's mapping counts first, and a column of addresses is not dropped quietly", async () => {
  const text = 'Name,Email,Password,Backup,Club\nOdo Lind,eva@a.org,open sesame,jon@a.org,U9';
  const plain = await read(text);
  expect(plain.warnings[0]).toContain('"Backup" holds email addresses');
  expect(plain.columns.slice(2)).toEqual([
    { name: 'Password', field: 'password', sample: '' },
    { name: 'Backup', field: null, sample: 'jon@a.org' },
    { name: 'Club', field: null, sample: 'U9' },
  ]);
  const columns = {
    email: 'guardian1.email',
    '#4': 'guardian2.email',
    Club: 'userGroups',
    Password: null,
  };
  const { rows, warnings } = await read(text, { columns });
  expect(rows[0]).toMatchObject({
    guardianEmails: ['eva@a.org', 'jon@a.org'],
    userGroups: ['U9'],
    password: null,
  });
  expect(warnings).toEqual([]);
});

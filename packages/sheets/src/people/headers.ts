// A roster's header says what a column holds, such as an address, and whose: "Parent 2 Email".
import { dictionary, withOrWithoutRemark, wordsIn } from '../header.ts';
import { wordsOf } from '../text.ts';

type NamePart = 'name' | 'firstName' | 'lastName';
export type GuardianPart = NamePart | 'email' | 'phone';
export type ChildPart = NamePart | 'birthDate' | 'userGroups';
export type Part =
  | GuardianPart
  | ChildPart
  | 'surnameFirst'
  | 'lastNamePrefix'
  | 'secondLastName'
  | 'password'
  | 'role';
export type Slot = 1 | 2 | 3 | 4;

/** A plain field is of the row's own person. The others are of their guardians, or their children. */
export type PersonField = Part | `guardian${Slot}.${GuardianPart}` | `child${Slot}.${ChildPart}`;

export const SLOTS: Slot[] = [1, 2, 3, 4];

/** A contact is a guardian in some rosters, and the row's own person in others. */
type Owner = 'plain' | 'player' | 'guardian' | 'mother' | 'father' | 'contact';

export interface PersonHeader {
  part: Part;
  rank: number;
  owner: Owner;
  number: string | undefined;
}

const partOf = dictionary<Part>(
  [
    [
      'email',
      'email, email address, emails, mail, mail address, email id, user email, E-Mail-Adresse, Mailadresse, courriel, adresse email, adresse mail, adresse électronique, mél, correo, correo electrónico, dirección de correo electrónico, emailadres, mailadres, correio eletrónico, endereço de email, e-post, e-postadress, e-postadresse, mejl, mejladress, sähköposti, sähköpostiosoite, netfang, البريد الإلكتروني, البريد, الإيميل',
    ],
    [
      'firstName',
      'first name, first names, first, given name, given names, forename, forenames, fname, christian name, Vorname, Rufname, prénom, prénoms, nombre de pila, primer nombre, voornaam, roepnaam, primeiro nome, nome próprio, förnamn, fornavn, etunimi, fornafn, الاسم الأول',
    ],
    [
      'lastName',
      'last name, last, surname, family name, lname, Nachname, Familienname, Zuname, cognome, nom de famille, apellido, apellidos, primer apellido, apellido paterno, achternaam, familienaam, sobrenome, apelido, apelidos, último nome, efternamn, etternavn, efternavn, sukunimi, eftirnafn, اسم العائلة, الاسم الأخير, اللقب, الكنية',
    ],
    ['lastNamePrefix', 'tussenvoegsel, tussenvoegsels, voorvoegsel'],
    ['secondLastName', 'segundo apellido, apellido materno, second surname, second last name'],
    [
      'name',
      'name, nom, nombre, nombres, naam, nome, namn, navn, nimi, nafn, الاسم, full name, names, display name, first and last name, vollständiger Name, Vor- und Nachname, Vorname Name, nom complet, prénom nom, nombre completo, nombre y apellidos, volledige naam, nome completo, fullständigt namn, fullt navn, fulde navn, koko nimi, الاسم الكامل',
    ],
    [
      'surnameFirst',
      'last name first name, surname first name, last first, Name Vorname, Nachname Vorname, nom prénom, apellidos y nombre, apellidos y nombres, achternaam voornaam',
    ],
    [
      'birthDate',
      'dob, date of birth, birth date, birthday, born, Geburtsdatum, Geburtstag, geboren, geb, Geb.-Datum, date de naissance, né le, née le, né(e) le, fecha de nacimiento, nacimiento, geboortedatum, data de nascimento, nascimento, födelsedatum, född, fødselsdato, fødselsdag, syntymäaika, fæðingardagur, تاريخ الميلاد',
    ],
    [
      'password',
      'password, temporary password, temp password, initial password, default password, pass, pwd, Passwort, Kennwort, mot de passe, contraseña, wachtwoord, senha, palavra-passe, lösenord, passord, adgangskode, salasana, lykilorð, كلمة المرور',
    ],
    ['role', 'role, roles, user role, Rolle, rol, função, papel, roll, rooli, hlutverk, الدور'],
    [
      'userGroups',
      'user group, user groups, user group name, group, groups, group name, team, teams, team name, squad, Gruppe, Gruppen, Benutzergruppe, Mannschaft, groupe, groupes, équipe, grupo, grupos, equipo, groep, ploeg, equipa, grupp, grupper, lag, hold, joukkue, ryhmä, lið, hópur, الفريق, المجموعة',
    ],
    [
      'phone',
      'mobile, mobile phone, cell, cell phone, Handy, Handynummer, Mobil, Mobiltelefon, Mobilnummer, portable, téléphone portable, móvil, teléfono móvil, celular, mobiel, gsm, telemóvel, matkapuhelin, farsími, الجوال, phone, telephone, tel, Telefon, Telefonnummer, teléfono, telefoon, telefoonnummer, telefone, tlf, puhelin, puhelinnumero, sími, الهاتف',
    ],
  ],
  'of, the, and, s, your, value, primary, main, home, work, personal, number, no, nr, legal, holder, des, der, und, r, in, privat, de, du, d, l, la, et, numéro, del, y, a, van, nummer, do, da, educação, til, till, på, رقم, أمر',
);

const OWNERS: [Owner, string][] = [
  [
    'mother',
    'mother, mum, mom, Mutter, mère, madre, moeder, mãe, mamma, mor, äiti, äidin, móðir, الأم, للأم',
  ],
  [
    'father',
    'father, dad, Vater, Vaters, père, padre, vader, pai, pappa, far, isä, isän, faðir, الأب, للأب',
  ],
  [
    'guardian',
    'parents, parent, guardians, guardian, carer, caregiver, Elternteil, Eltern, Erziehungsberechtigter, Erziehungsberechtigten, Erziehungsberechtigte, Sorgeberechtigter, tuteur, responsable, représentant, tutor, tutora, padres, ouders, ouder, verzorger, voogd, encarregado, responsável, förälder, målsman, vårdnadshavare, foresatte, foresatt, forelder, forælder, forældre, værge, huoltajan, huoltaja, forráðamaður, forráðamanns, foreldri, ولي, لولي',
  ],
  ['contact', 'contact, account, Kontakt, contacto'],
  [
    'player',
    'player, child, kid, athlete, participant, student, swimmer, member, Spielerin, Spielers, Spieler, Kindes, Kind, Mitglied, Teilnehmer, joueur, joueuse, enfant, licencié, adhérent, jugador, jugadora, niño, hijo, speler, lid, jogador, atleta, criança, spelare, spiller, barnets, barn, medlem, pelaajan, pelaaja, lapsen, lapsi, iðkandi, اللاعب, للاعب, الطفل',
  ],
];
const OWNER_WORDS = OWNERS.flatMap(([owner, words]) =>
  wordsIn(words).map((word) => ({ owner, word })),
);
const SECOND = new Set(
  wordsIn('second, secondary, other, additional, zweiter, deuxième, tweede, الثاني'),
);
const ORDINAL_ENDING = /^(st|nd|rd|th|er|e|o)$/;
/** Alone, these head a yes or a number more often than a name. */
const NO_NAME_ALONE = /^(member|mitglied|lid|medlem|account|kind)$/;

export function readPersonHeader(header: string): PersonHeader | undefined {
  return withOrWithoutRemark(header.replace(/^(p|g|pg)(?=\d)/i, 'parent '), readWords);
}

/** The part of a name that a header gives behind an unknown word, as in "Registrant surname". */
export function namePartIn(header: string): 'firstName' | 'lastName' | undefined {
  const words = wordsOf(header);
  const part = (partOf(words.slice(1)) ?? partOf(words.slice(0, -1)))?.field;
  return part === 'firstName' || part === 'lastName' ? part : undefined;
}

function readWords(words: string[]): PersonHeader | undefined {
  const whole = partOf(words);
  if (whole) return { part: whole.field, rank: whole.rank, owner: 'plain', number: undefined };
  const owners = new Set<Owner>();
  const rest: string[] = [];
  let number: string | undefined;
  for (const word of words) {
    const found = ownerIn(word);
    if (found) owners.add(found.owner);
    if (found?.rest) rest.push(found.rest);
    if (
      found ||
      (number && ORDINAL_ENDING.test(word) && !words.includes('mail') && !words.includes('post'))
    )
      continue;
    if (/^\d$/.test(word) || SECOND.has(word)) number ??= SECOND.has(word) ? '2' : word;
    else rest.push(word);
  }
  const owner = OWNERS.find(([each]) => owners.has(each))?.[0] ?? 'plain';
  const isOwnerAlone =
    owner !== 'plain' && /^(.?|legal)$/.test(rest.join('')) && !NO_NAME_ALONE.test(words.join(''));
  const meaning = partOf(isOwnerAlone ? ['name'] : rest);
  if (!meaning) return undefined;
  const isSecondSurname = number === '2' && rest.join('') === 'apellido' && owner === 'plain';
  const part = isSecondSurname ? 'secondLastName' : meaning.field;
  return { part, rank: meaning.rank + Number(number ?? 0) * 100, owner, number };
}

/** German and the Nordic languages join words, as in "Spielername". */
function ownerIn(word: string): { owner: Owner; rest: string } | undefined {
  const found =
    OWNER_WORDS.find((each) => each.word === word) ??
    OWNER_WORDS.find((each) => `${each.word}s` === word) ??
    OWNER_WORDS.find(
      (each) => word.startsWith(each.word) && partOf([word.slice(each.word.length)]),
    );
  return found && { owner: found.owner, rest: word.slice(found.word.length).replace(/^s$/, '') };
}

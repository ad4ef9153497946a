import type { Club } from './club.ts';
import { bornFor, setGuardians } from './families.ts';
import type { Person } from './person.ts';

type Run = Pick<Club, 'admin'>;

export async function setSafeguarding({ admin }: Run, safeguarding: boolean): Promise<void> {
  await admin.api('PATCH /api/settings', { body: { safeguarding } });
}

/** The admin corrects a birth date, so that the person has had this birthday and not the next. */
export async function setAge({ admin }: Run, { id }: Person, years: number): Promise<void> {
  const birthDate = bornFor(years, -30);
  await admin.api('PATCH /api/users/:id', { params: { id }, body: { birthDate } });
}

/** Switches safeguarding on in a club where Bea coaches, Chidi is 15, and Dana is his guardian. */
export async function withTeenager(
  club: Club,
): Promise<Club & Record<'coach' | 'teenager' | 'guardian', Person>> {
  await setAge(club, club.chidi, 15);
  await setGuardians(club.admin, club.chidi, club.dana);
  await setSafeguarding(club, true);
  return { ...club, coach: club.bea, teenager: club.chidi, guardian: club.dana };
}

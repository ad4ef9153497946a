import type { AnswerStatus, Child } from '@rookery/protocol';
import { type Club, PASSWORD } from './club.ts';
import { Person } from './person.ts';

/** The birth date of someone who turns this age in so many days, in UTC. */
export function bornFor(age: number, inDays = 0): string {
  const day = new Date(Date.now() + inDays * 86_400_000);
  // An earlier year may have no 29 February, and whoever was born on the 28th has had their birthday.
  const monthAndDay = day.toISOString().slice(4, 10).replace('-02-29', '-02-28');
  return `${day.getUTCFullYear() - age}${monthAndDay}`;
}

/** The admin adds a child of ten. */
export async function childOf(
  { admin }: Pick<Club, 'admin'>,
  firstName: string,
  guardians: { id: number }[],
  teams: { id: number }[] = [],
): Promise<Child> {
  const body = {
    firstName,
    lastName: 'Brook',
    birthDate: bornFor(10),
    guardianIds: guardians.map(({ id }) => id),
    userGroupIds: teams.map(({ id }) => id),
  };
  return (await admin.api('POST /api/children', { body })).child;
}

export function setGuardians(
  by: Person,
  { id }: { id: number },
  ...guardians: { id: number }[]
): Promise<object> {
  const body = { guardianIds: guardians.map((guardian) => guardian.id) };
  return by.api('PUT /api/users/:id/guardians', { params: { id }, body });
}

/** Takes up an invitation, and returns whoever it was for. */
export async function redeem(
  { anonymous, url }: Pick<Club, 'anonymous' | 'url'>,
  link: { url: string },
): Promise<Person> {
  const body = { token: new URL(link.url).hash.slice(1), password: PASSWORD };
  const { user, token } = await anonymous('POST /api/auth/link/redeem', { body });
  return new Person(url, { ...user, token });
}

export async function signInFor(
  club: Pick<Club, 'anonymous' | 'url'>,
  guardian: Person,
  { id }: { id: number },
): Promise<Person> {
  const request = { params: { id }, body: { email: `child${id}@example.org` } };
  return redeem(club, (await guardian.api('POST /api/children/:id/sign-in', request)).link);
}

export async function sayFor(
  guardian: Person,
  child: { id: number },
  status: AnswerStatus | null,
  event: { id: number; start: string },
  note?: string,
): Promise<void> {
  const answers = [{ eventId: event.id, recurrenceId: event.start, status, note }];
  await guardian.api('PUT /api/schedule/answers', { body: { answers, userId: child.id } });
}

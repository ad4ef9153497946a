import type { AnswerStatus, ScheduledEvent } from '@rookery/protocol';
import { react, readUpTo, voiceIn } from './chat.ts';
import type { Backdate } from './clock.ts';
import type { Club, Person } from './club.ts';
import { at, plan } from './season.ts';

const MINUTES_AGO = 44 * 60;

async function answerFor(
  guardian: Person,
  userId: number,
  status: AnswerStatus,
  event: ScheduledEvent,
  note?: string,
): Promise<void> {
  const answers = [{ eventId: event.id, recurrenceId: event.start, status, note }];
  await guardian.api('PUT /api/schedule/answers', { body: { answers, userId } });
}

/** A youth team, whose players have no sign-in and whose parents answer for them. */
export async function juniorsTrain(
  { people, gameId, practiceId }: Club,
  backdate: Backdate,
): Promise<void> {
  const { maya, priya, tom, helen, omar, grace, noor, amara } = people;
  const { userGroup: team } = await maya.api('POST /api/user-groups', {
    body: { name: 'Under 11s', coachIds: [priya.id, tom.id] },
  });

  async function enrol(name: string, age: number, ...guardians: Person[]): Promise<number> {
    const [firstName = name, lastName] = name.split(' ');
    const birthDate = `${new Date().getFullYear() - age}-01-15`;
    const guardianIds = guardians.map(({ id }) => id);
    const body = { firstName, lastName, birthDate, guardianIds, userGroupIds: [team.id] };
    return (await priya.api('POST /api/children', { body })).child.id;
  }
  const odo = await enrol('Odo Whitlock', 10, helen);
  await enrol('Ida Whitlock', 9, helen);
  const lina = await enrol('Lina Haddad', 10, omar, noor);
  const kofi = await enrol('Kofi Mensah', 10, grace);
  const awa = await enrol('Awa Diallo', 9, amara);

  const forJuniors = { userGroupIds: [team.id], tracksAvailability: true, isPrivate: true };
  const training = await plan(priya, {
    ...forJuniors,
    ...at(3, '10:00', 60),
    title: 'Under 11s training',
    typeId: practiceId,
    location: 'Riverside Park, pitch 3',
    rrule: 'FREQ=WEEKLY;COUNT=4',
  });
  await plan(priya, {
    ...forJuniors,
    ...at(8, '11:00', 75),
    title: 'Under 11s at Oakfield',
    typeId: gameId,
    location: 'Oakfield',
  });
  await answerFor(helen, odo, 'going', training);
  await answerFor(omar, lina, 'going', training);
  await answerFor(amara, awa, 'going', training);
  await answerFor(grace, kofi, 'notGoing', training, 'At his cousin’s party');

  const say = voiceIn(team.groupId, backdate);
  const reminder = await say(MINUTES_AGO, priya, 'Shin pads and a water bottle, please.');
  await react(reminder, '👍', [helen, omar, amara]);
  await readUpTo(
    await say(MINUTES_AGO - 12, grace, 'Kofi has outgrown his boots. Size 3, free to a good home.'),
    [priya, tom],
  );
}

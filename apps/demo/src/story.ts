import { react, readUpTo, startChat, voiceIn, vote } from './chat.ts';
import type { Backdate } from './clock.ts';
import { type Club, fillRosters } from './club.ts';
import { juniorsTrain } from './juniors.ts';
import { lineUp, pitchAtDusk } from './pictures.ts';
import { answer, at, plan, planSeason } from './season.ts';

const HOUR = 60;
const DAY = 24 * HOUR;

type Scene = (club: Club, backdate: Backdate) => Promise<void>;

const seasonOpens: Scene = async (club, backdate) => {
  const { maya, tom, sam, helen, omar, grace } = club.people;
  await planSeason(club);
  await fillRosters(club);
  const notices = await startChat(maya, {
    type: 'public',
    name: 'Announcements',
    description: 'News from the committee',
    readOnly: true,
  });
  const welcome = await voiceIn(notices, backdate)(
    3 * DAY,
    maya,
    '**Welcome to the new season!** Three things:\n- Fixtures are under *Schedule*\n- Please answer two days before each game\n- New kit is ready at the clubhouse',
  );
  await maya.api('PUT /api/messages/:id/pin', { params: { id: welcome.id } });
  await react(welcome, '🎉', [tom, sam, helen, omar, grace]);

  const say = voiceIn(club.parents.groupId, backdate);
  await say(2 * DAY, helen, 'Who can help on the tea stall at the next home game?');
  await say(2 * DAY - 9, grace, 'I can do the first half, and bring flapjacks.');
  await readUpTo(await say(2 * DAY - 25, omar, 'Second half is mine ☕'), [maya]);
};

const coachesConfer: Scene = async ({ people: { maya, tom, priya }, coaches }, backdate) => {
  const say = voiceIn(coaches.groupId, backdate);
  const idea = await say(DAY + 90, tom, 'Three at the back for the cup?', {
    picture: await lineUp(),
  });
  await react(idea, '👍', [maya, priya]);
  await readUpTo(await say(DAY + 80, priya, 'Yes. Let’s drill it at the next session.'), [maya]);
};

const cupIsDrawn: Scene = async ({ people, players, gameId, practiceId }, backdate) => {
  const { maya, tom, sam, yuki, diego, amara, noor, finn, zoe, ravi } = people;
  const forPlayers = { userGroupIds: [players.id], tracksAvailability: true };
  const say = voiceIn(players.groupId, backdate);
  const practice = await plan(tom, {
    ...forPlayers,
    ...at(1, '18:00', 75),
    title: 'Set pieces',
    typeId: practiceId,
    location: 'Riverside Park, pitch 2',
    rrule: 'FREQ=WEEKLY;COUNT=3',
  });
  await answer(practice, 'going', [tom, yuki, diego, amara, zoe, ravi]);
  await answer(practice, 'maybe', [finn], 'Depends on my shift');
  await say(DAY, tom, 'Corners and free kicks. Bring both shirts.');

  const cup = await plan(tom, {
    ...forPlayers,
    ...at(2, '14:30', 120),
    title: 'Cup semi-final at Hillcrest',
    typeId: gameId,
    location: 'Hillcrest Ground',
    description: 'Seven a side. Meet at the clubhouse at 13:00, in the blue kit.',
    capacity: 7,
  });
  const news = await say(5 * HOUR, tom, 'Seven places, first come, first served ⚽');
  await answer(cup, 'going', [maya, yuki, diego, amara, noor, zoe, ravi, sam, tom]);
  await answer(cup, 'notGoing', [finn], 'Away for a wedding');
  await react(news, '🔥', [yuki, diego, amara, zoe]);
  await readUpTo(news, [maya, sam]);
  await say(4 * HOUR, sam, 'First on the waiting list. Boots are packed, just in case.');
};

const liftsAreShared: Scene = async ({ people }, backdate) => {
  const { maya, priya, sam, diego, noor, helen } = people;
  const lifts = { type: 'private', name: 'Car share' } as const;
  const say = voiceIn(await startChat(diego, lifts, [maya, sam, noor, helen]), backdate);
  const offer = await say(3 * HOUR, diego, 'I have three seats to Hillcrest.');
  await say(3 * HOUR - 6, noor, 'One for me, please!', { replyToId: offer.id });
  await say(2 * HOUR, helen, '@Maya Okafor I can take the kit bags if you drop them round.');

  const whisper = voiceIn(await startChat(priya, { type: 'direct' }, [maya]), backdate);
  await whisper(95, maya, 'Did the referee confirm?');
  await whisper(82, priya, 'Just now. All set 👌');
};

const lightsComeOn: Scene = async ({ people, generalId }, backdate) => {
  const { maya, tom, priya, sam, yuki, diego, amara, noor, finn, zoe, ravi, grace } = people;
  const say = voiceIn(generalId, backdate);
  await say(70, finn, 'Has anyone seen a grey water bottle?');
  await react(await say(66, grace, 'It’s behind the bar, with eleven others.'), '😂', [finn, zoe]);
  const poll = await say(48, priya, 'Where shall we eat after the semi-final?', {
    poll: { options: ['Pizza at Luigi’s', 'Curry night', 'Clubhouse barbecue'] },
  });
  await vote(poll, 0, [sam, finn, ravi]);
  await vote(poll, 1, [tom, noor]);
  await vote(poll, 2, [priya, yuki, diego, amara, zoe, grace]);
  const lights = await say(21, yuki, 'The new floodlights are on!', {
    picture: await pitchAtDusk(),
  });
  await react(lights, '😍', [maya, tom, sam, amara, zoe]);
  await react(lights, '🙌', [diego, noor, ravi]);
  await say(14, maya, 'Two years of cake sales. **Thank you**, all of you.', {
    replyToId: lights.id,
  });
  const thanks = await say(9, amara, '@Tom Lindqvist no more excuses about the dark 😄');
  await readUpTo(thanks, [maya, tom, yuki, sam]);
};

/** Three days in the life of the club, oldest first, so that messages' ids and times agree. */
export async function playStory(club: Club, backdate: Backdate): Promise<void> {
  for (const scene of [
    seasonOpens,
    juniorsTrain,
    coachesConfer,
    cupIsDrawn,
    liftsAreShared,
    lightsComeOn,
  ]) {
    await scene(club, backdate);
  }
}

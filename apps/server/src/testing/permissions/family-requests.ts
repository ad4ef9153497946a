import { childOf, setGuardians } from '../families.ts';
import type { Person } from '../index.ts';
import { plan } from '../schedule.ts';
import { type Cast, newAccount, newSession } from './cast.ts';
import { type Requests, type Scene, uniqueName } from './scene.ts';

interface Family {
  guardian: Person;
  /** Was the minor's guardian when the team's message and file were posted. */
  formerGuardian: Person;
  /** The child, who has a sign-in. */
  minor: Person;
  coach: Person;
  team: { id: number; groupId: number };
  uploadId: number;
}

const families = new WeakMap<Person, Promise<Family>>();

async function gatherFamily(cast: Cast): Promise<Family> {
  const { founder, node, tenant } = cast;
  const hire = async (): Promise<Person> => newSession(cast, await newAccount(cast, 'member'));
  const [guardian, formerGuardian, minor, coach] = [
    await hire(),
    await hire(),
    await hire(),
    await hire(),
  ];
  await node.platform.changes.write(tenant.id, ({ db }) =>
    db.updateTable('users').set({ isChild: true }).where('id', '=', minor.id).execute(),
  );
  await setGuardians(founder, minor, guardian, formerGuardian);
  const body = { name: uniqueName(), memberIds: [minor.id], coachIds: [coach.id] };
  const { userGroup: team } = await founder.api('POST /api/user-groups', { body });
  const { upload } = await coach.api('POST /api/uploads', { file: new File(['Boots'], 'kit.txt') });
  await coach.send(team.groupId, 'The kit list', { uploadIds: [upload.id] });
  return { guardian, formerGuardian, minor, coach, team, uploadId: upload.id };
}

/** A cast's one family. Each call undoes what the last request did to the minor's guardians. */
export async function familyOf(cast: Cast): Promise<Family> {
  const gathering = families.get(cast.founder) ?? gatherFamily(cast);
  families.set(cast.founder, gathering);
  const family = await gathering;
  await setGuardians(cast.founder, family.minor, family.guardian);
  return family;
}

async function aboutMinor(scene: Scene): Promise<{ params: { id: number } }> {
  return { params: { id: (await familyOf(scene)).minor.id } };
}

async function minorsEvent(scene: Scene): Promise<{ id: number; start: string }> {
  const { team } = await familyOf(scene);
  return plan(scene.founder, {
    userGroupIds: [team.id],
    isPrivate: true,
    tracksAvailability: true,
  });
}

const newEmail = (): string => `${uniqueName()}@example.org`;

/** The requests of the case `family`, for routes whose other cases are about something else. */
export const familyCases: Requests = {
  'GET /api/messages/group/:groupId': async (scene) => ({
    params: { groupId: (await familyOf(scene)).team.groupId },
  }),
  'POST /api/messages/group/:groupId': async (scene) => ({
    params: { groupId: (await familyOf(scene)).team.groupId },
    body: { content: 'We are on our way' },
  }),
  'GET /api/uploads/:id': async (scene) => ({ params: { id: (await familyOf(scene)).uploadId } }),
  'GET /api/schedule/events/:id': async (scene) => ({
    params: { id: (await minorsEvent(scene)).id },
  }),
  async 'GET /api/schedule/events/:id/availability'(scene) {
    const { id, start } = await minorsEvent(scene);
    return { params: { id }, query: { recurrenceId: start } };
  },
  async 'PUT /api/schedule/answers'(scene) {
    const { id: eventId, start: recurrenceId } = await minorsEvent(scene);
    const userId = (await familyOf(scene)).minor.id;
    return { body: { userId, answers: [{ eventId, recurrenceId, status: 'going' }] } };
  },
};

export const familyRequests: Requests = {
  async 'POST /api/children'(scene) {
    const userGroupIds = [(await familyOf(scene)).team.id];
    return { body: { firstName: 'Odo', guardianIds: [], userGroupIds } };
  },
  'GET /api/children/:id': aboutMinor,
  'PATCH /api/children/:id': async (scene) => ({
    ...(await aboutMinor(scene)),
    body: { firstName: 'Odo' },
  }),
  async 'PUT /api/users/:id/guardians'(scene) {
    const { minor, guardian } = await familyOf(scene);
    return { params: { id: minor.id }, body: { guardianIds: [guardian.id, scene.owner.id] } };
  },
  'POST /api/children/:id/guardians': async (scene) => ({
    ...(await aboutMinor(scene)),
    body: { email: newEmail(), firstName: 'Jon' },
  }),
  async 'POST /api/children/:id/sign-in'(scene) {
    const { guardian, team } = await familyOf(scene);
    const { children } = await guardian.api('GET /api/children');
    const { id } =
      children.find(({ hasSignedIn }) => !hasSignedIn) ??
      (await childOf({ admin: scene.founder }, 'Ida', [guardian], [team]));
    return { params: { id }, body: { email: newEmail() } };
  },
  'GET /api/children/:id/export': aboutMinor,
  'PUT /api/children/:id/erasure-request': aboutMinor,
  'DELETE /api/children/:id/erasure-request': aboutMinor,
  'GET /api/user-groups/:id/guardians': async (scene) => ({
    params: { id: (await familyOf(scene)).team.id },
  }),
};

import type { NewEvent } from '@rookery/protocol';
import { plan, practice } from '../schedule.ts';
import { about, aTeam, changing, makerIn, type Requests, type Scene, uniqueName } from './scene.ts';

const occurrence = { recurrenceId: practice.start };

async function forTeam(scene: Scene): Promise<NewEvent> {
  const userGroupIds = [(await aTeam(scene)).id];
  return {
    ...practice,
    userGroupIds,
    isPrivate: scene.variant !== 'public',
    tracksAvailability: true,
  };
}

export async function anEvent(scene: Scene): Promise<number> {
  const maker = scene.variant === 'public' ? scene.founder : makerIn(scene);
  return (await plan(maker, await forTeam(scene))).id;
}

async function onOccurrence(
  scene: Scene,
): Promise<{ params: { id: number }; query: typeof occurrence }> {
  return { params: { id: await anEvent(scene) }, query: occurrence };
}

function newType(): { name: string; colour: string; minutes: number } {
  return { name: uniqueName(), colour: '#1a73e8', minutes: 60 };
}

async function aType({ founder }: Scene): Promise<number> {
  return (await founder.api('POST /api/schedule/types', { body: newType() })).type.id;
}

export const scheduleRequests: Requests = {
  'GET /api/schedule/occurrences': () => ({
    query: { from: '2087-01-01T00:00:00Z', to: '2088-01-01T00:00:00Z' },
  }),
  'POST /api/schedule/events': async (scene) => ({ body: await forTeam(scene) }),
  'GET /api/schedule/events/:id/threads': about(anEvent),
  'GET /api/schedule/events/:id': about(anEvent),
  'GET /api/schedule/events/:id/ics': about(anEvent),
  'PATCH /api/schedule/events/:id': changing(anEvent, () => ({ title: 'Match' })),
  'DELETE /api/schedule/events/:id': about(anEvent),
  'GET /api/schedule/events/:id/availability': onOccurrence,
  'GET /api/schedule/events/:id/availability/export': onOccurrence,
  'POST /api/schedule/events/:id/nudge': changing(anEvent, () => occurrence),
  'PUT /api/schedule/answers': async (scene) => ({
    body: { answers: [{ eventId: await anEvent(scene), ...occurrence, status: 'going' }] },
  }),
  'POST /api/schedule/import': () => ({
    file: new File(
      [`Event Title,start_date,start_time\n${uniqueName()},2087-05-06,18:00`],
      'a.csv',
    ),
  }),
  'POST /api/schedule/types': () => ({ body: newType() }),
  'PATCH /api/schedule/types/:id': changing(aType, newType),
  'DELETE /api/schedule/types/:id': about(aType),
  async 'GET /api/schedule/feed.ics'({ owner }) {
    const { path } = await owner.api('POST /api/schedule/feed');
    return { query: { token: path?.split('token=')[1] ?? '' } };
  },
};

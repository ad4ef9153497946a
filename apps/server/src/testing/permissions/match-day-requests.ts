import { practice } from '../schedule.ts';
import { aMessage, aTeam, changing, makerIn, type Requests, type Scene } from './scene.ts';
import { anEvent } from './schedule-requests.ts';

const occurrence = { recurrenceId: practice.start };
const task = { ...occurrence, kind: 'task', title: 'Oranges', places: 2 } as const;
const days = { firstDay: '2087-07-01', lastDay: '2087-07-02' };
const file = new File(['4-4-2'], 'plan.txt');

async function aDuty(scene: Scene): Promise<{ id: number }> {
  const request = { params: { id: await anEvent(scene) }, body: task };
  return { id: (await scene.founder.api('POST /api/schedule/events/:id/duties', request)).duty.id };
}

async function aPlace(scene: Scene): Promise<{ params: { id: number; userId: number } }> {
  return { params: { ...(await aDuty(scene)), userId: scene.member.id } };
}

async function anAttachment(scene: Scene): Promise<{ params: { id: number; uploadId: number } }> {
  const { upload } = await scene.founder.api('POST /api/uploads', { file });
  const params = { id: await anEvent(scene), uploadId: upload.id };
  await scene.founder.api('PUT /api/schedule/events/:id/attachments/:uploadId', { params });
  return { params };
}

async function aSeason(scene: Scene): Promise<{ query: typeof days & { userGroupId: number } }> {
  return { query: { ...days, userGroupId: (await aTeam(scene)).id } };
}

async function anAnnouncement(scene: Scene): Promise<{ params: { id: number } }> {
  const params = { id: (await aMessage(scene)).id };
  await makerIn(scene).api('PUT /api/messages/:id/announcement', { params });
  return { params };
}

export const matchDayRequests: Requests = {
  'PUT /api/messages/:id/announcement': anAnnouncement,
  'DELETE /api/messages/:id/announcement': anAnnouncement,
  'PUT /api/messages/:id/confirmation': anAnnouncement,
  'GET /api/messages/:id/unconfirmed': anAnnouncement,
  'POST /api/messages/:id/nudge': anAnnouncement,
  'PUT /api/schedule/events/:id/attachments/:uploadId': anAttachment,
  'GET /api/schedule/events/:id/attachments/:uploadId': anAttachment,
  'DELETE /api/schedule/events/:id/attachments/:uploadId': anAttachment,
  'GET /api/schedule/events/:id/attendance': async (scene) => ({
    params: { id: await anEvent(scene) },
    query: occurrence,
  }),
  'PUT /api/schedule/events/:id/attendance': changing(anEvent, () => ({
    ...occurrence,
    entries: [],
  })),
  'GET /api/schedule/attendance': aSeason,
  'GET /api/schedule/attendance/export': aSeason,
  'PUT /api/schedule/events/:id/squad': changing(anEvent, () => ({ ...occurrence, userIds: [] })),
  'POST /api/schedule/events/:id/duties': changing(anEvent, () => task),
  'PATCH /api/schedule/duties/:id': async (scene) => ({
    params: await aDuty(scene),
    body: { title: 'Kit', places: 1 },
  }),
  'DELETE /api/schedule/duties/:id': async (scene) => ({ params: await aDuty(scene) }),
  'PUT /api/schedule/duties/:id/places/:userId': aPlace,
  'DELETE /api/schedule/duties/:id/places/:userId': aPlace,
  'POST /api/schedule/away': () => ({ body: days }),
  async 'DELETE /api/schedule/away/:id'({ member }) {
    return {
      params: { id: (await member.api('POST /api/schedule/away', { body: days })).period.id },
    };
  },
};

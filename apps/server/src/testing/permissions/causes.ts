import type { EventType, ServerEvents } from '@rookery/protocol';
import { practice, say } from '../schedule.ts';
import { newSession } from './cast.ts';
import { aConversation, aMessage, aTeam, type Scene, uniqueName } from './scene.ts';
import { anEvent } from './schedule-requests.ts';
import { aScheduledMessage } from './thread-requests.ts';

/** `ready` and `events` are left out: every socket gets the one, and the other only carries. */
type Heard = EventType | Exclude<keyof ServerEvents, 'ready' | 'events'>;

async function answer(scene: Scene): Promise<unknown> {
  return say(scene.member, 'going', { id: await anEvent(scene), start: practice.start });
}

async function nudgeMember(scene: Scene): Promise<unknown> {
  const params = { id: await anEvent({ ...scene, variant: 'closed' }) };
  const body = { recurrenceId: practice.start };
  return scene.founder.api('POST /api/schedule/events/:id/nudge', { params, body });
}

/** The owner is who types, reads, comes and goes. */
export const causes: Record<Heard, (scene: Scene) => Promise<unknown>> = {
  'message:new': aMessage,
  'message:updated': async (scene) =>
    scene.owner.api('PUT /api/messages/:id/pin', { params: await aMessage(scene) }),
  'message:deleted': async (scene) =>
    scene.owner.api('DELETE /api/messages/:id', { params: await aMessage(scene) }),
  async 'pin:changed'({ founder, member }) {
    const body = { name: uniqueName(), memberIds: [founder.id] };
    const { userGroup: params } = await founder.api('POST /api/user-groups', { body });
    const message = await founder.send(params.groupId, 'Kit list');
    await founder.api('PATCH /api/user-groups/:id', { params, body: { addIds: [member.id] } });
    await founder.api('PUT /api/messages/:id/pin', { params: message });
  },
  'group:joined': aConversation,
  async 'group:updated'(scene) {
    const params = { id: await aConversation(scene) };
    await scene.owner.api('PATCH /api/groups/:id', { params, body: { name: 'Car share' } });
  },
  'group:left': async (scene) =>
    scene.owner.api('DELETE /api/groups/:id', { params: { id: await aConversation(scene) } }),
  async 'group:favourite'(scene) {
    const params = { id: await aConversation(scene) };
    await scene.member.api('PUT /api/groups/:id/favourite', { params, body: { favourite: true } });
  },
  async 'group:marked'(scene) {
    const { id: messageId, groupId: id } = await aMessage(scene);
    await scene.member.api('PUT /api/groups/:id/unread', { params: { id }, body: { messageId } });
  },
  'thread:changed': async (scene) =>
    scene.member.api('PUT /api/messages/:id/thread/follow', { params: await aMessage(scene) }),
  'scheduled:changed': (scene) => aScheduledMessage(scene, scene.member),
  async typing(scene) {
    const groupId = await aConversation(scene);
    await (await scene.owner.listen()).socket.emitWithAck('typing', { groupId });
  },
  async read(scene) {
    const params = { id: await aConversation(scene) };
    const { id: messageId } = await scene.founder.send(params.id, 'Seen this?');
    await scene.owner.api('PUT /api/groups/:id/read', { params, body: { messageId } });
  },

  'me:updated': ({ member }) =>
    member.api('PATCH /api/profile', { body: { lastName: uniqueName() } }),
  'user:updated': ({ member }) =>
    member.api('PATCH /api/profile', { body: { lastName: uniqueName() } }),
  'user:online': ({ owner }) => owner.listen(),
  'user:offline': async ({ owner }) => (await owner.listen()).socket.close(),
  async 'session:displaced'(scene) {
    await scene.founder.api('PATCH /api/settings', { body: { severalSessions: false } });
    await newSession(scene, scene.member);
  },
  'userGroups:changed': aTeam,
  'admissions:changed': ({ founder }) =>
    founder.api('POST /api/invitations', { body: { email: 'eve@example.org', firstName: 'Eve' } }),
  'workspace:updated': ({ founder }) =>
    founder.api('PATCH /api/branding', { body: { name: 'Otters' } }),
  resync: ({ founder }) => founder.api('PATCH /api/settings', { body: { groupTypes: [] } }),

  'schedule:changed': anEvent,
  'availability:changed': answer,
  'availability:answered': answer,
  'notice:new': nudgeMember,
  async 'notice:read'(scene) {
    await nudgeMember(scene);
    await scene.member.api('POST /api/inbox/notices/read', {
      body: { upTo: Number.MAX_SAFE_INTEGER },
    });
  },
  'notifications:updated': ({ member }) =>
    member.api('PATCH /api/notifications/settings', { body: { byMail: false } }),
};

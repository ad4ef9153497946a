import type { JoinLink, RequestOf } from '@rookery/protocol';
import { PASSWORD, type Person } from '../index.ts';
import { newAccount, newSession } from './cast.ts';
import {
  about,
  aTeam,
  changing,
  makerIn,
  picture,
  type Requests,
  type Scene,
  uniqueName,
} from './scene.ts';

function stranger(): { email: string; firstName: string } {
  return { email: `${uniqueName()}@example.org`, firstName: 'Eve' };
}

function adding({ variant }: Scene): RequestOf<'POST /api/invitations'> {
  return { body: { ...stranger(), role: variant === 'an admin' ? 'admin' : 'member' } };
}

function anAccount(scene: Scene): Promise<Pick<Person, 'id' | 'email'>> {
  return newAccount(scene, scene.variant === 'an admin' ? 'admin' : 'member');
}

async function aSuspendedAccount(scene: Scene): Promise<number> {
  const { id } = await anAccount(scene);
  await scene.founder.api('POST /api/users/:id/suspend', { params: { id } });
  return id;
}

async function aSession(scene: Scene): Promise<number> {
  const { sessions } = await (await newSession(scene, makerIn(scene))).api('GET /api/sessions');
  return Math.max(...sessions.map(({ id }) => id));
}

function tokenIn({ url }: { url: string | null }): { token: string } {
  return { token: new URL(url ?? '').hash.slice(1) };
}

async function anInvitation({ founder }: Scene): Promise<{ token: string }> {
  return tokenIn((await founder.api('POST /api/invitations', { body: stranger() })).link);
}

async function aJoinLink(scene: Scene, needsApproval = false): Promise<JoinLink> {
  const request = { params: await aTeam(scene), body: { needsApproval } };
  return (await scene.founder.api('POST /api/user-groups/:id/join-links', request)).joinLink;
}

async function aJoinRequest(scene: Scene): Promise<number> {
  await scene.outsider.api('POST /api/join', { body: tokenIn(await aJoinLink(scene, true)) });
  const { joinRequests } = await scene.founder.api('GET /api/join-requests');
  return Math.max(...joinRequests.map(({ id }) => id));
}

const contact = { body: { name: 'Eve', email: 'eve@example.org', text: 'May I join?' } };

async function aContactMessage({ founder }: Scene): Promise<number> {
  await founder.api('POST /api/contact-messages', contact);
  const { contactMessages } = await founder.api('GET /api/contact-messages');
  return Math.max(...contactMessages.map(({ id }) => id));
}

async function uniting(scene: Scene): Promise<RequestOf<'POST /api/multi-groups'>> {
  const userGroupIds = [(await aTeam(scene)).id, (await aTeam(scene)).id];
  return { body: { name: uniqueName(), userGroupIds } };
}

async function aJointConversation(scene: Scene): Promise<number> {
  return (await scene.founder.api('POST /api/multi-groups', await uniting(scene))).multiGroup.id;
}

export const peopleRequests: Requests = {
  'POST /api/auth/login': ({ owner }) => ({ body: { email: owner.email, password: PASSWORD } }),
  'POST /api/auth/change-password': () => ({
    body: { currentPassword: PASSWORD, newPassword: 'another long password' },
  }),
  'POST /api/auth/forgot-password': ({ owner }) => ({ body: { email: owner.email } }),
  'POST /api/auth/link': async (scene) => ({ body: await anInvitation(scene) }),
  'POST /api/auth/link/redeem': async (scene) => ({
    body: { ...(await anInvitation(scene)), password: PASSWORD },
  }),
  'PATCH /api/profile': () => ({ body: { aboutMe: 'Left wing' } }),
  'PUT /api/profile/photo': () => ({ file: picture }),
  'DELETE /api/sessions/:id': about(aSession),

  'GET /api/users/:id': about(anAccount),
  'GET /api/users/:id/account': about(anAccount),
  'POST /api/users': adding,
  'POST /api/invitations': adding,
  'POST /api/users/import': () => ({
    file: new File([`email,name\n${stranger().email},Eve Evans`], 'people.csv'),
  }),
  'PATCH /api/users/:id': changing(anAccount, ({ variant }) =>
    variant === 'promotion' ? { role: 'manager' as const } : stranger(),
  ),
  async 'POST /api/users/:id/approve-email'(scene) {
    const { id, email } = await anAccount(scene);
    return { params: { id }, body: { email } };
  },
  'POST /api/users/:id/reset-password': about(anAccount),
  'POST /api/users/:id/suspend': about(anAccount),
  'POST /api/users/:id/restore': about(aSuspendedAccount),
  'POST /api/users/:id/link': about(anAccount),
  'DELETE /api/users/:id/link': about(anAccount),
  'DELETE /api/users/:id': about(anAccount),
  'POST /api/contact-messages': () => contact,
  'DELETE /api/contact-messages/:id': about(aContactMessage),

  'POST /api/user-groups': () => ({ body: { name: uniqueName() } }),
  'PATCH /api/user-groups/:id': changing(aTeam, () => ({ name: uniqueName() })),
  'PUT /api/user-groups/:id/members': changing(aTeam, ({ owner }) => ({
    userIds: [owner.id],
  })),
  'DELETE /api/user-groups/:id': about(aTeam),
  'PUT /api/managing-user-groups': () => ({ body: { userGroupIds: [] } }),
  'POST /api/multi-groups': uniting,
  'PATCH /api/multi-groups/:id': changing(aJointConversation, () => ({ name: uniqueName() })),
  'DELETE /api/multi-groups/:id': about(aJointConversation),
  'GET /api/user-groups/:id/join-links': about(aTeam),
  'POST /api/user-groups/:id/join-links': changing(aTeam, () => ({})),
  'DELETE /api/join-links/:id': about(aJoinLink),
  'POST /api/join': async (scene) => ({ body: tokenIn(await aJoinLink(scene)) }),
  'POST /api/join/link': async (scene) => ({ body: tokenIn(await aJoinLink(scene)) }),
  'POST /api/join/new': async (scene) => ({
    body: { ...tokenIn(await aJoinLink(scene)), ...stranger(), password: PASSWORD },
  }),
  'POST /api/join-requests/:id/approve': about(aJoinRequest),
  'POST /api/join-requests/approve': async (scene) => ({
    body: { ids: [await aJoinRequest(scene)] },
  }),
  'POST /api/invitations/batch': () => ({ body: { people: [stranger()] } }),
  'DELETE /api/join-requests/:id': about(aJoinRequest),
};

import {
  about,
  aConversation,
  aMessage,
  changing,
  makerIn,
  picture,
  type Requests,
  type Scene,
} from './scene.ts';

const content = 'I can take three.';

async function inConversation(scene: Scene): Promise<{ groupId: number }> {
  return { groupId: await aConversation(scene) };
}

function aPoll(scene: Scene): Promise<{ id: number }> {
  return aMessage(scene, { poll: { options: ['Me', 'Not me'] } });
}

async function anAttachment(scene: Scene): Promise<number> {
  const { upload } = await makerIn(scene).api('POST /api/uploads', { file: picture });
  await aMessage(scene, { uploadIds: [upload.id] });
  return upload.id;
}

async function reacting(scene: Scene): Promise<{ params: { id: number; emoji: string } }> {
  return { params: { id: (await aMessage(scene)).id, emoji: '👍' } };
}

export const chatRequests: Requests = {
  typing: async (scene) => ({ body: await inConversation(scene) }),
  async 'read:mark'(scene) {
    const { id, groupId } = await aMessage(scene);
    return { body: { groupId, messageId: id } };
  },
  'read:watch': async (scene) => ({ body: { groupIds: [await aConversation(scene)] } }),
  'conversation:showing': async (scene) => ({ body: await inConversation(scene) }),
  'message:send': async (scene) => ({ body: { ...(await inConversation(scene)), content } }),

  'POST /api/groups': ({ variant, owner }) => ({
    body:
      variant === 'channel'
        ? { type: 'public', name: 'News' }
        : { type: 'private', name: 'Lifts', memberIds: [owner.id] },
  }),
  'PATCH /api/groups/:id': changing(aConversation, () => ({ name: 'Car share' })),
  'DELETE /api/groups/:id': about(aConversation),
  'POST /api/groups/:id/members': changing(aConversation, ({ outsider, manager }) => ({
    userIds: [outsider.id, manager.id],
  })),
  'DELETE /api/groups/:id/members/:userId': async (scene) => ({
    params: { id: await aConversation(scene), userId: scene.founder.id },
  }),
  'PUT /api/groups/:id/favourite': changing(aConversation, () => ({ favourite: true })),
  async 'PUT /api/groups/:id/read'(scene) {
    const { id, groupId } = await aMessage(scene);
    return { params: { id: groupId }, body: { messageId: id } };
  },
  'GET /api/groups/:id/read-positions': about(aConversation),

  'POST /api/messages/group/:groupId': async (scene) => ({
    params: await inConversation(scene),
    body: { content },
  }),
  'GET /api/messages/group/:groupId': async (scene) => ({ params: await inConversation(scene) }),
  'GET /api/messages/group/:groupId/pins': async (scene) => ({
    params: await inConversation(scene),
  }),
  'GET /api/messages/group/:groupId/files': async (scene) => ({
    params: await inConversation(scene),
  }),
  'GET /api/messages/:id': about(aMessage),
  'PATCH /api/messages/:id': changing(aMessage, () => ({ content })),
  'DELETE /api/messages/:id': about(aMessage),
  'PUT /api/messages/:id/reactions/:emoji': reacting,
  'DELETE /api/messages/:id/reactions/:emoji': reacting,
  'PUT /api/messages/:id/pin': about(aMessage),
  'DELETE /api/messages/:id/pin': about(aMessage),
  'PUT /api/messages/:id/vote': changing(aPoll, () => ({ options: [0] })),
  'POST /api/messages/:id/close-poll': about(aPoll),
  'GET /api/search': () => ({ query: { q: 'drives' } }),
  'POST /api/uploads': () => ({ file: picture }),
  'GET /api/uploads/:id': about(anAttachment),
  'GET /api/uploads/:id/thumbnail': about(anAttachment),
};

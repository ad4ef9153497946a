import {
  about,
  aConversation,
  aMessage,
  changing,
  makerIn,
  type Requests,
  type Scene,
} from './scene.ts';

const tomorrow = (): string => new Date(Date.now() + 86_400_000).toISOString();

async function forTomorrow(
  scene: Scene,
): Promise<{ groupId: number; content: string; sendAt: string }> {
  return { groupId: await aConversation(scene), content: 'Bring water.', sendAt: tomorrow() };
}

export async function aScheduledMessage(scene: Scene, author = makerIn(scene)): Promise<number> {
  const body = await forTomorrow(scene);
  return (await author.api('POST /api/scheduled-messages', { body })).scheduled.id;
}

/** Threads, and the other ways to come back to a message or pass it on. */
export const threadRequests: Requests = {
  'GET /api/messages/:id/thread': about(aMessage),
  'GET /api/messages/:id/thread/follow': about(aMessage),
  'PUT /api/messages/:id/thread/follow': about(aMessage),
  'DELETE /api/messages/:id/thread/follow': about(aMessage),
  'PUT /api/messages/:id/thread/read': changing(aMessage, () => ({ messageId: 1 })),
  async 'POST /api/messages/:id/forward'(scene) {
    const { id, groupId } = await aMessage(scene);
    return { params: { id }, body: { groupId } };
  },
  'PUT /api/groups/:id/unread': changing(aConversation, () => ({ messageId: null })),
  'POST /api/groups/:id/join': about(aConversation),
  'POST /api/scheduled-messages': async (scene) => ({ body: await forTomorrow(scene) }),
  'PATCH /api/scheduled-messages/:id': changing(aScheduledMessage, () => ({ sendAt: tomorrow() })),
  'DELETE /api/scheduled-messages/:id': about(aScheduledMessage),
};

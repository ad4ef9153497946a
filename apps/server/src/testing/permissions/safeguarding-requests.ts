import { about, aConversation, aMessage, picture, type Requests, type Scene } from './scene.ts';

const reason = 'Unkind';

async function withOfficer({ founder, officer }: Scene): Promise<object> {
  await founder.api('PUT /api/welfare-officers', { body: { userIds: [officer.id] } });
  return {};
}

/** The founder reports a message with a picture, which is the owner's or the officer's own. */
async function aReport(scene: Scene): Promise<{ id: number; uploadId: number }> {
  const { founder, officer, owner, variant } = scene;
  await withOfficer(scene);
  const author = variant === 'the officer' ? officer : owner;
  const { upload } = await author.api('POST /api/uploads', { file: picture });
  const groupId = await author.start('direct', founder);
  const { id: messageId } = await author.send(groupId, 'Look', { uploadIds: [upload.id] });
  const { report } = await founder.api('POST /api/reports', { body: { messageId, reason } });
  return { id: report.id, uploadId: upload.id };
}

export const safeguardingRequests: Requests = {
  'POST /api/safeguarding/check': ({ owner }) => ({ body: { userIds: [owner.id] } }),
  'GET /api/groups/:id/safeguarding': about(aConversation),
  'POST /api/groups/:id/guardians': about(aConversation),
  'PUT /api/blocks/:userId': ({ owner }) => ({ params: { userId: owner.id } }),
  'DELETE /api/blocks/:userId': ({ owner }) => ({ params: { userId: owner.id } }),
  'POST /api/reports': async (scene) => ({
    body: { messageId: (await aMessage(scene)).id, reason },
  }),
  'GET /api/reports': withOfficer,
  'POST /api/reports/:id/decision': async (scene) => ({
    ...(await about(aReport)(scene)),
    body: { outcome: 'dismissed' },
  }),
  async 'GET /api/message-copies/:id/files/:uploadId'(scene) {
    const { uploadId } = await aReport(scene);
    const { reports } = await scene.officer.api('GET /api/reports');
    return { params: { id: reports[0]?.copy?.id ?? 0, uploadId } };
  },
  'GET /api/originals': withOfficer,
  'GET /api/originals/:groupId': async (scene) => ({
    params: { groupId: await aConversation(scene) },
  }),
  'PUT /api/welfare-officers': ({ officer }) => ({ body: { userIds: [officer.id] } }),
};

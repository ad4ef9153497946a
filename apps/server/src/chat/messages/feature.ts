import type { Message } from '@rookery/protocol';
import { byId, type Feature, type Tx } from '../../platform/index.ts';
import { sendMessage } from '../send/send.ts';
import { loadPinChanges } from './earlier-pins.ts';
import { eraseAuthor, eraseRest } from './erase-author.ts';
import { messageFunctions } from './functions.ts';
import { loadMessages } from './load.ts';
import { peopleNamedFunction } from './mentioned-people.ts';
import { messageRoutes } from './routes.ts';

async function load(tx: Tx, ids: number[]): Promise<Map<number, Message>> {
  return byId(await loadMessages(tx, ids));
}

export const messages: Feature = {
  routes: messageRoutes,
  commands: {
    'message:send': async ({ platform, tenantId, connection }, body) => ({
      message: await sendMessage(platform, tenantId, connection, body),
    }),
  },
  events: {
    'message:new': load,
    'message:updated': load,
    'message:deleted': load,
    'pin:changed': loadPinChanges,
  },
  on: { userErased: (tx, { userId }) => eraseAuthor(tx, userId) },
  functions: [...messageFunctions, peopleNamedFunction],
  jobs: [eraseRest],
};

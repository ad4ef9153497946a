import { createApi } from '@rookery/client';
import { loopbackAgent, loopbackFetch } from '@rookery/stack';
import { io } from 'socket.io-client';
import { expect, onTestFinished } from 'vitest';

/** Polls until the matcher that follows passes. */
export function eventually(read, timeout = 15_000) {
  return expect.poll(read, { timeout, interval: 25 });
}

/** A plain Socket.IO client that records what it is sent and does nothing by itself. */
async function connect(url, auth) {
  const socket = io(url, {
    auth,
    agent: loopbackAgent,
    transports: ['websocket'],
    forceNew: true,
    reconnection: false,
  });
  onTestFinished(() => void socket.close());
  const heard = [];
  socket.onAny((name, payload) => heard.push({ name, payload }));
  const ready = await new Promise((resolve, reject) => {
    socket.once('ready', resolve).once('connect_error', reject);
    socket.once('resync', () => reject(new Error('The server asks for a resync')));
  });

  const payloads = (name) => heard.filter((each) => each.name === name).map((each) => each.payload);
  const events = () => payloads('events').flat();
  const messages = () =>
    events()
      .filter(({ type, data }) => type === 'message:new' && !data.system)
      .map(({ data }) => data);
  return {
    heard,
    payloads,
    events,
    messages,
    texts: () => messages().map(({ content }) => content),
    cursor: () => Math.max(ready.cursor, ...events().map(({ seq }) => seq)),
    ask: (name, body = {}) => socket.timeout(15_000).emitWithAck(name, body),
    close: () => socket.close(),
  };
}

/** Someone signed in, whose requests go to `entrance`: Caddy or one node. */
export function personOf(account, entrance) {
  const { id, token, host } = account;
  const url = `http://${host}:${entrance.port}`;
  const api = createApi({ url, token, fetch: loopbackFetch });
  return {
    id,
    api,
    on: (node) => personOf(account, node),
    at: (otherHost) => personOf({ ...account, host: otherHost }, entrance),
    connect: (cursor) => connect(url, { token, cursor }),

    async say(groupId, content, more = {}) {
      const request = { params: { groupId }, body: { content, ...more } };
      return (await api('POST /api/messages/group/:groupId', request)).message;
    },

    async startGroup(members) {
      const body = { type: 'private', name: 'Coaches', memberIds: members.map((each) => each.id) };
      return (await api('POST /api/groups', { body })).group.id;
    },

    /** All that people wrote in a conversation, oldest first. */
    async history(groupId) {
      const all = [];
      for (let hasMore = true; hasMore; ) {
        const request = { params: { groupId }, query: { limit: 200, before: all[0]?.id } };
        const page = await api('GET /api/messages/group/:groupId', request);
        all.unshift(...page.messages);
        hasMore = page.hasMore;
      }
      return all.filter((message) => !message.system);
    },
  };
}

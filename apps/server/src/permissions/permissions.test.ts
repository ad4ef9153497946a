import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { existsSync } from 'node:fs';
import { createApi } from '@rookery/client';
import { ApiError, commands, endpoints, errorStatus } from '@rookery/protocol';
import { loopbackAgent, loopbackFetch } from '@rookery/stack';
import { afterAll, expect, test } from 'vitest';
import WebSocket from 'ws';
import { startNode } from '../node.ts';
import { parseConfig } from '../platform/config.ts';
import { changeTenant, checkedApi, freshEnv, Listener, OPERATOR_KEY } from '../testing/index.ts';
import { firebaseEnv, startPushServices } from '../testing/push-services.ts';
import { gatherCast, newSession } from './cast.ts';
import { requests } from './requests.ts';
import { readTable } from './table.ts';

const table = readTable('./table.md');
const served = new Set();

/** Asks Fastify itself, so that a route which bypasses the protocol is found too. */
function noteRoutes({ fastify }) {
  fastify.addHook('onRoute', ({ method, url }) => {
    for (const each of [method].flat()) served.add(`${each} ${url}`);
  });
}

const push = await startPushServices();
const env = { ...(await freshEnv()), ...firebaseEnv, RATE_LIMIT_SCALE: '1000' };
subscribe('fastify.initialization', noteRoutes);
const node = await startNode(parseConfig(env), push.outbound);
unsubscribe('fastify.initialization', noteRoutes);
const cast = await gatherCast(node);

afterAll(async () => {
  await node.stop();
  push.close();
});

function cellOf({ code }) {
  return code === 'PLAN_REQUIRED' ? 'plan' : String(errorStatus[code]);
}

/** The real client builds the request. Any success will do as its reply, be it a file or a redirect. */
function overHttp(route, from, request) {
  async function fetch(url, init) {
    const response = await loopbackFetch(url, { ...init, redirect: 'manual' });
    if (response.status >= 400) return response;
    await response.arrayBuffer();
    return Response.json('ok');
  }
  return createApi({ ...from, fetch })(route, request).catch(cellOf);
}

async function overSocketIo(name, { url, token }, { body = {} }) {
  const listener = new Listener(url, { token });
  try {
    const { error } = await (await listener.opened()).socket.emitWithAck(name, body);
    return error ? cellOf(error) : 'ok';
  } catch (error) {
    if (error instanceof ApiError) return cellOf(error);
    throw error;
  } finally {
    listener.socket.close();
  }
}

function overPlainSocket({ url, token }) {
  const headers = token ? { authorization: `Bearer ${token}` } : {};
  const socket = new WebSocket(`${url}/api/stream`, { headers, agent: loopbackAgent });
  return new Promise((resolve, reject) => {
    socket.on('open', () => resolve('ok')).on('error', reject);
    socket.on('unexpected-response', (_, { statusCode }) => resolve(String(statusCode)));
  }).finally(() => socket.terminate());
}

function attempt(name, from, request) {
  if (name === 'GET /api/stream') return overPlainSocket(from);
  return (name in commands ? overSocketIo : overHttp)(name, from, request);
}

async function requestFor({ name, variant }, caller) {
  return (await requests[name]?.({ ...cast, push, variant, caller })) ?? {};
}

async function tryEveryColumn(row) {
  const { url, member, outsider, manager, admin, foreign, abroad } = cast;
  const cells = {};
  async function play(column, from, request) {
    const spendsSession = from.id && row.name === 'POST /api/auth/logout';
    const caller = spendsSession ? await newSession(from === foreign ? abroad : cast, from) : from;
    cells[column] = await attempt(row.name, caller, request);
  }

  const outside = await requestFor(row);
  await play('anonymous', { url }, outside);
  const again = () => (cells.anonymous === 'ok' ? requestFor(row) : outside);
  await play('foreign', { url, token: foreign.token }, await again());
  await play('at home', foreign, await again());
  for (const [column, caller] of Object.entries({ member, outsider, manager, admin })) {
    await play(column, caller, await requestFor(row, caller));
  }

  // What the calls are about is made first, since a lesser plan could not make all of it.
  const [onChat, onBrand] = [
    await requestFor(row, cast.chatAdmin),
    await requestFor(row, cast.brandAdmin),
  ];
  try {
    await changeTenant(cast, { plan: 'chat' });
    await play('Chat', cast.chatAdmin, onChat);
    await changeTenant(cast, { plan: 'brand' });
    await play('Brand', cast.brandAdmin, onBrand);
  } finally {
    await changeTenant(cast, { plan: 'team' });
  }
  return cells;
}

test('the table has a row for every route and socket event, and for nothing else', () => {
  const isBuiltFile = (path) => existsSync(new URL(`../../../web/dist${path}`, import.meta.url));
  const routes = [...served]
    .map((route) => route.replace(/^HEAD /, 'GET ').replace(/^(GET \/api\/docs)\/.*/, '$1'))
    .filter((route) => !(route.startsWith('GET ') && isBuiltFile(route.slice(4))));
  expect(routes).toEqual(expect.arrayContaining(Object.keys(endpoints)));
  expect(new Set(table.map(({ name }) => name))).toEqual(
    new Set([...routes, ...Object.keys(commands)]),
  );
});

for (const row of table) {
  test(`${row.name} ${row.variant}`, async () => {
    expect(await tryEveryColumn(row)).toEqual(row.expected);
  });
}

test("the operator's routes need the key, and exist only on the host's own domain", async () => {
  const url = `http://localhost:${node.port}`;
  const { token } = await checkedApi({ url })('POST /api/auth/login', { body: node.firstAdmin });
  const withKey = (key) => ({ url, headers: { 'x-host-admin-key': key } });
  const callers = [
    [{ url }, '401'],
    [{ url, token }, '401'],
    [withKey('a wrong key'), '401'],
    [{ ...withKey(OPERATOR_KEY), url: cast.url }, '404'],
    [withKey(OPERATOR_KEY), 'ok'],
  ];
  for (const row of table.filter(({ name }) => name.includes(' /api/host/'))) {
    const request = await requestFor(row);
    for (const [from, cell] of callers)
      expect(await attempt(row.name, from, request), row.name).toBe(cell);
  }
});

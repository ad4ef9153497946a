import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { existsSync } from 'node:fs';
import { createApi } from '@rookery/client';
import { ApiError, commands, endpoints, errorStatus } from '@rookery/protocol';
import { loopbackAgent, loopbackFetch } from '@rookery/stack';
import { expect, test } from 'vitest';
import WebSocket from 'ws';
import { changeTenant, checkedApi, Listener, OPERATOR_KEY } from '../index.ts';
import { gatherCast, newSession } from './cast.ts';
import { familyCases, familyOf } from './family-requests.ts';
import { requests } from './requests.ts';
import { openStage } from './stage.ts';
import { readCalls } from './table.ts';

const table = readCalls();
const served = new Set();

/** Asks Fastify itself, so that a route which bypasses the protocol is found too. */
function noteRoutes({ fastify }) {
  fastify.addHook('onRoute', ({ method, url }) => {
    for (const each of [method].flat()) served.add(`${each} ${url}`);
  });
}

subscribe('fastify.initialization', noteRoutes);
const { node, push } = await openStage();
unsubscribe('fastify.initialization', noteRoutes);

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

async function requestFor({ name, variant }, cast, caller) {
  const builders = variant === 'family' ? familyCases : requests;
  return (await builders[name]?.({ ...cast, push, variant, caller })) ?? {};
}

/** Tries one row. Callers share a request until one of them may have used up what it is about. */
function playerOf(row, cast) {
  const cells = {};
  let untouched = null;
  return {
    cells,
    async prepare(column, caller) {
      const request = (row.variant !== 'own' && untouched) || (await requestFor(row, cast, caller));
      const mayChange = row.expected[column] === 'ok' && !row.name.startsWith('GET ');
      untouched = mayChange ? null : request;
      return request;
    },
    async play(column, from, request) {
      const spendsSession = from.id && row.name === 'POST /api/auth/logout';
      const home = from === cast.foreign ? cast.abroad : cast;
      const caller = spendsSession ? await newSession(home, from) : from;
      cells[column] = await attempt(row.name, caller, request);
    },
  };
}

async function tryRows(rows) {
  const cast = await gatherCast(node);
  const { url, member, outsider, manager, admin, foreign } = cast;
  const fromOutside = {
    anonymous: { url },
    foreign: { url, token: foreign.token },
    'at home': foreign,
  };
  const onPlans = { Chat: cast.chatAdmin, Brand: cast.brandAdmin };
  const afterDowngrade = { Chat: [], Brand: [] };
  const results = [];

  for (const row of rows) {
    const { cells, prepare, play } = playerOf(row, cast);
    results.push([row, cells]);
    for (const [column, from] of Object.entries(fromOutside)) {
      await play(column, from, await prepare(column));
    }
    for (const [column, caller] of Object.entries({ outsider, member, manager, admin })) {
      await play(column, caller, await prepare(column, caller));
    }
    if ('guardian' in row.expected) {
      const { guardian, formerGuardian, minor, coach } = await familyOf(cast);
      const family = { 'former guardian': formerGuardian, minor, guardian, 'their coach': coach };
      for (const [column, caller] of Object.entries(family)) {
        await play(column, caller, await prepare(column, caller));
      }
    }
    if ('officer' in row.expected) {
      await play('officer', cast.officer, await prepare('officer', cast.officer));
    }
    // A lesser plan could not make all that these calls are about, so it is made now.
    for (const [column, caller] of Object.entries(onPlans)) {
      const request = await prepare(column, caller);
      afterDowngrade[column].push(() => play(column, caller, request));
    }
  }
  for (const [column, calls] of Object.entries(afterDowngrade)) {
    await changeTenant(cast, { plan: column.toLowerCase() });
    for (const call of calls) await call();
  }
  return results;
}

test('the table has a row for every route and socket event, and for nothing else', () => {
  const isBuiltFile = (path) => existsSync(new URL(`../../../../web/dist${path}`, import.meta.url));
  const routes = [...served]
    .map((route) => route.replace(/^HEAD /, 'GET ').replace(/^(GET \/api\/docs)\/.*/, '$1'))
    .filter((route) => !(route.startsWith('GET ') && isBuiltFile(route.slice(4))));
  expect(routes).toEqual(expect.arrayContaining(Object.keys(endpoints)));
  expect(new Set(table.map(({ name }) => name))).toEqual(
    new Set([...routes, ...Object.keys(commands)]),
  );
});

test.each([...Map.groupBy(table, (row) => row.section)])(
  '%s: every caller gets the answer in the table',
  async (_, rows) => {
    for (const [{ name, variant, expected }, cells] of await tryRows(rows)) {
      expect.soft(cells, `${name} ${variant}`).toEqual(expected);
    }
  },
  180_000,
);

test("the operator's routes need the key, and exist only on the host's own domain", async () => {
  const cast = await gatherCast(node);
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
    const request = await requestFor(row, cast);
    for (const [from, cell] of callers)
      expect(await attempt(row.name, from, request), row.name).toBe(cell);
  }
});

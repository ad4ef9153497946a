// A longer run: FUZZ_CASES=100 FUZZ_SEED=7 vitest run fuzz
import { pathOf } from '@rookery/client';
import { commands, endpoints, errorStatus, isFailure } from '@rookery/protocol';
import { loopbackFetch } from '@rookery/stack';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { OPERATOR_KEY } from '../index.ts';
import { gatherCast, newAccount, newSession } from '../permissions/cast.ts';
import { requests } from '../permissions/requests.ts';
import { aConversation, aMessage, aTeam } from '../permissions/scene.ts';
import { openStage } from '../permissions/stage.ts';
import { readCalls } from '../permissions/table.ts';
import { change, listed, plan, practice, say } from '../schedule.ts';
import { damaged, variationsOf } from './values.ts';

const CASES = Number(process.env.FUZZ_CASES ?? 4);
const SEED = Number(process.env.FUZZ_SEED ?? 1);
const PATIENCE_MS = 20_000;

const { node, push } = await openStage();
const schemas = { ...endpoints, ...commands };
const takesInput = ({ params, query, body, file } = {}) => params || query || body || file;
const rows = readCalls().filter(({ name }) => takesInput(schemas[name]));

/** The caller made what the request is about, and is an admin, so that little stands in its way. */
async function newScene(cast) {
  const caller = await newSession(cast, await newAccount(cast, 'admin'));
  return { ...cast, push, caller, variant: 'own' };
}

/** The cast's own ids are left out, so that no case can suspend or delete those who set the scene. */
async function someIds(cast) {
  const scene = await newScene(cast);
  const { api } = cast.founder;
  const [active, suspended, deleted] = await Promise.all(
    [0, 1, 2].map(async () => (await newAccount(cast, 'member')).id),
  );
  await api('POST /api/users/:id/suspend', { params: { id: suspended } });
  await api('DELETE /api/users/:id', { params: { id: deleted } });
  const { bot } = await api('POST /api/bots', { body: { name: 'Scores' } });
  const { id, groupId } = await aTeam(scene);
  const channelId = await aConversation({ ...scene, variant: 'channel' });
  const message = await aMessage({ ...scene, variant: 'channel' });
  return [active, active, suspended, deleted, bot.id, id, id, groupId, channelId, message.id];
}

/** The permission table's event is a single one, and most of what can go wrong needs a series. */
async function aSeries({ caller }) {
  const event = await plan(caller, { rrule: 'FREQ=WEEKLY', tracksAvailability: true, capacity: 1 });
  await say(caller, 'going', event);
  await change(
    caller,
    event.id,
    { start: '2087-05-14T09:00' },
    { recurrenceId: '2087-05-13T18:00' },
  );
  return { params: { id: event.id }, query: { recurrenceId: practice.start } };
}

async function usualRequest(name, scene) {
  const request = (await requests[name]?.(scene)) ?? {};
  return name.includes('/schedule/events/:id')
    ? { ...request, ...(await aSeries(scene)) }
    : request;
}

async function vary(name, usual, ids, seed) {
  const { params, query, body, file } = schemas[name];
  const variations = fc.record({
    params: fc.oneof(fc.constant(usual.params), variationsOf(params, usual.params, ids)),
    query: variationsOf(query, usual.query, ids),
    body: variationsOf(body, usual.body, ids),
    file: file ? damaged(Buffer.from(await usual.file.arrayBuffer())) : fc.constant(undefined),
  });
  return fc.sample(variations, { seed, numRuns: 1, unbiased: true })[0];
}

/** A URL cannot carry half a character, and an empty or dotted segment leads to another route. */
function urlParts(values) {
  const text = (value) => String(value).toWellFormed().replace(/^\.*$/, '-');
  const given = Object.entries(values ?? {}).filter(([, value]) => value !== undefined);
  return Object.fromEntries(given.map(([name, value]) => [name, text(value)]));
}

async function overHttp(route, { caller }, { params, query, body, file }) {
  const url = schemas[route].access === 'operator' ? `http://localhost:${node.port}` : caller.url;
  const form = new FormData();
  if (file) form.set('file', file);
  const path = pathOf(route, { params: urlParts(params), query: urlParts(query) });
  const response = await loopbackFetch(url + path, {
    method: route.split(' ')[0],
    headers: {
      authorization: `Bearer ${caller.token}`,
      'x-host-admin-key': OPERATOR_KEY,
      ...(!file && { 'content-type': 'application/json' }),
    },
    body: file ? form : JSON.stringify(body),
    redirect: 'manual',
    signal: AbortSignal.timeout(PATIENCE_MS),
  });
  const text = await response.text();
  return response.status >= 400 || schemas[route].reply ? JSON.parse(text) : undefined;
}

async function overSocket(name, scene, { body }) {
  scene.listener ??= await scene.caller.listen();
  return scene.listener.socket.timeout(PATIENCE_MS).emitWithAck(name, body);
}

function expectSound(name, request, reply) {
  const about = `${name} ${JSON.stringify(request).replace(/(.{1,12}?)\1{20,}/g, '$1…')}`;
  if (!isFailure(reply)) {
    expect.soft(schemas[name].reply?.safeParse(reply).error, about).toBeUndefined();
  } else if (!reply.error.message.startsWith('The server could not look up')) {
    expect.soft(errorStatus[reply.error.code], about).toBeLessThan(500);
  }
}

/** Returns how many of the cases were taken. */
async function fuzz(name, cast, ids) {
  let scene = await newScene(cast);
  let usual = await usualRequest(name, scene);
  const offset = Object.keys(schemas).indexOf(name);
  let taken = 0;
  for (let run = 0; run < CASES; run++) {
    const request = await vary(name, usual, ids, (SEED * 1000 + offset) * 1000 + run);
    const reply = await (name in commands ? overSocket : overHttp)(name, scene, request).catch(
      (error) => ({ error: { code: 'INTERNAL', message: error.message } }),
    );
    expectSound(name, request, reply);
    if (isFailure(reply)) continue;
    taken++;
    if (name.startsWith('GET ')) continue;
    // An event that was taken must not break the schedule for its readers.
    if (name.includes('/schedule/')) await listed(scene.caller);
    if (name.includes('password')) scene = await newScene(cast);
    usual = await usualRequest(name, scene);
  }
  return taken;
}

test.each([...Map.groupBy(rows, (row) => row.section)])(
  '%s: input that fits its schema, or nearly does, gets a sound reply or a refusal',
  async (_, ofSection) => {
    // The first admin has so low an id that a stray number could name it.
    const cast = await gatherCast(node).then((all) => ({ ...all, founder: all.admin }));
    const ids = await someIds(cast);
    let taken = 0;
    for (const name of new Set(ofSection.map((row) => row.name)))
      taken += await fuzz(name, cast, ids);
    expect(taken, 'cases that got past every check').toBeGreaterThan(0);
    await cast.founder.api('GET /api/sync');
  },
  CASES * 20_000,
);

test('no job has failed on what those cases stored', async () => {
  expect((await node.platform.metrics.jobFailures.get()).values).toEqual([]);
});

import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { unreachable } from './api.ts';
import { trackPresence } from './presence.ts';
import { createStore } from './store.ts';

/** A stream whose answers wait until the test lets them go, so that announcements overtake them. */
function slowStream() {
  const listeners = new Map();
  const online = new Set();
  const answers = [];
  const connection = createStore({ status: 'online' });
  const presence = trackPresence({
    connection,
    on: (event, listener) => listeners.set(event, listener),
    command() {
      const answer = { userIds: [...online], ...Promise.withResolvers() };
      answers.push(answer);
      return answer.promise;
    },
  });
  const toggle = (id) => online.delete(id) || online.add(id);
  const steps = {
    move(id) {
      toggle(id);
      listeners.get(online.has(id) ? 'user:online' : 'user:offline')({ userIds: [id] });
    },
    reconnect(idMovedMeanwhile) {
      connection.set({ status: 'reconnecting' });
      toggle(idMovedMeanwhile);
      connection.set({ status: 'online' });
      listeners.get('ready')();
    },
    answer(at) {
      for (const { resolve, userIds } of answers.splice(at % answers.length, 1))
        resolve({ userIds });
    },
    refuse: () => answers.pop()?.reject(unreachable()),
    wait: () => vi.runAllTimersAsync(),
  };
  return { presence, online, answers, steps };
}

test('the online list becomes right, whatever is late, refused or cut off', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const step = fc.tuple(
    fc.constantFrom('move', 'reconnect', 'answer', 'refuse', 'wait'),
    fc.integer({ min: 1, max: 4 }),
  );

  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 20 }), async (script) => {
      const { presence, online, answers, steps } = slowStream();
      for (const [name, number] of [['reconnect', 1], ...script, ['wait']])
        await steps[name](number);
      while (answers.length > 0) await steps.answer(0);

      expect(presence.online.get()).toEqual(online);
    }),
    { seed: 1, numRuns: 300 },
  );
});

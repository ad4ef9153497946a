import { startPostgres } from '@rookery/stack';
import { afterAll, expect, test } from 'vitest';
import { scratchDir } from '../cluster/support/cluster.ts';
import { breaksBetween } from './support/breaks.ts';
import { today } from './support/checkout.ts';
import { connectionTo, urlOf } from './support/deployment.ts';
import { emptyDeployment, frozen, loadFrozenData, serve, unexpired } from './support/frozen.ts';
import { checksumOf, readMigrations, readSurface } from './support/surface.ts';

const released = frozen('surface.json');
const dir = await scratchDir();
const postgres = await startPostgres({ dir });
afterAll(() => postgres.stop());

test('the migrations of the release are unchanged, and still come first', async () => {
  const { migrations } = frozen('release.json');
  const checksums = (await readMigrations(today)).map(checksumOf);
  expect(checksums.slice(0, migrations.length)).toEqual(migrations);
});

test('no route, event, command, flag, variable or export of the release is gone or narrower', async ({
  onTestFinished,
}) => {
  const env = await emptyDeployment(postgres, dir, 'surface');
  await loadFrozenData(env);
  const node = await serve(env);
  onTestFinished(() => node.stop());
  const token = unexpired(frozen('club.json.gz').admin.token);

  const surface = await readSurface(today, connectionTo(urlOf(node), token));

  expect(breaksBetween(released, surface)).toEqual([]);
});

const SEND = 'POST /api/messages/group/{groupId}';

/** The breaks that the check finds in a copy of the release's surface, after `edit`. */
function breaksAfter(edit) {
  const copy = structuredClone(released);
  const send = copy.calls[SEND];
  const message = send.reply.properties.message;
  edit({ ...copy, send, draft: send.body.properties, message });
  return breaksBetween(released, copy);
}

test.each([
  [`${SEND} is gone`, ({ calls }) => delete calls[SEND]],
  ['needs admin', ({ send }) => Object.assign(send, { access: 'admin' })],
  ['needs a plan', ({ send }) => Object.assign(send, { plan: 'schedule' })],
  ['body.poll is gone', ({ draft }) => delete draft.poll],
  ['body.poll is now required', ({ send }) => Object.assign(send.body, { required: ['poll'] })],
  ['uploadIds has a lower maxItems', ({ draft }) => draft.uploadIds.maxItems--],
  ['content has another default', ({ draft }) => delete draft.content.default],
  ['replyToId no longer takes null', ({ draft }) => draft.replyToId.anyOf.pop()],
  ['fewer values', ({ calls }) => calls['POST /api/groups'].body.properties.type.enum.pop()],
  ['message.card is gone', ({ message }) => delete message.properties.card],
  ['message.id may now be missing', ({ message }) => message.required.shift()],
  ['may now be string', ({ message }) => Object.assign(message.properties.id, { type: 'string' })],
  ['no longer: rookery', ({ facts }) => facts.pop()],
])('the check finds "%s"', (sentence, edit) => {
  expect(breaksAfter(edit)).toEqual([expect.stringContaining(sentence)]);
});

test('the check lets the surface grow', () => {
  const breaks = breaksAfter(({ facts, draft, message }) => {
    facts.push('rookery sing');
    draft.uploadIds.maxItems++;
    draft.mood = { type: 'string' };
    message.properties.mood = { type: 'string' };
    message.required.push('mood');
  });
  expect(breaks).toEqual([]);
});

import { mention } from '@rookery/protocol';
import { expect, test } from 'vitest';
import { json } from '../../platform/index.ts';
import { newClub } from '../../testing/index.ts';

const name = 'Kit {crew}';
const rename = (who, id) => who.api('PATCH /api/groups/:id', { params: { id }, body: { name } });
const textBy = ({ id }) => `${mention(id)} renamed the conversation to “${name}”`;

test('a system line carries its kind and values beside its text, live and in history', async () => {
  const { admin, bea, channelId, caughtUp } = await newClub();
  const listener = await bea.listen();

  await rename(admin, channelId);
  await caughtUp(listener);

  const expected = {
    system: true,
    content: textBy(admin),
    line: { kind: 'conversation.renamed', values: { actor: { userId: admin.id }, name } },
  };
  expect(listener.dataOf('message:new')).toMatchObject([expected]);
  expect((await bea.history(channelId)).at(-1)).toMatchObject(expected);
});

test('a system line that was stored as text alone still shows', async () => {
  const { node, tenant, admin, bea, channelId } = await newClub({ mirrors: false });
  await rename(admin, channelId);
  await node.platform.database.transact(tenant.id, ({ db }) =>
    db
      .updateTable('messages')
      .set({ line: json(null) })
      .execute(),
  );

  const message = (await bea.history(channelId)).at(-1);

  expect(message).toMatchObject({ system: true, content: textBy(admin) });
  expect(message).not.toHaveProperty('line');
});

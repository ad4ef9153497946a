import { expect, test } from 'vitest';
import { newClub, ownNode } from '../../testing/index.ts';
import { installFunctions } from './install-functions.ts';
import { bundleFunctions, storedFunction } from './stored-functions.ts';

test("another version's functions are installed beside ours, and only old ones are dropped", async () => {
  const node = await ownNode();
  const { bea, channelId } = await newClub({ node, mirrors: false });
  const { main } = node.platform.database;
  const install = async (version) => {
    const functions = bundleFunctions([
      storedFunction('send_plain', `begin return ${version}; end`),
    ]);
    await installFunctions({ functions, transaction: main.transaction.bind(main) });
    return functions.schema;
  };
  const schemas = async () =>
    (await main.pool.query('select nspname from pg_namespace')).rows.map((row) => row.nspname);

  const [oldest] = await Promise.all([install(0), install(0)]);
  await bea.send(channelId, 'One');
  await bea.send(channelId, 'Two');
  expect(await schemas()).toContain(oldest);

  await installFunctions(main);
  for (let version = 1; version < 20; version++) await install(version);
  expect(await schemas()).not.toContain(oldest);
  expect(await bea.history(channelId)).toHaveLength(2);
});

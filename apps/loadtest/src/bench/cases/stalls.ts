import { fileURLToPath } from 'node:url';
import { limits } from '@rookery/protocol';
import { parseConfig, seed } from '@rookery/server';
import { freePort } from '@rookery/stack';
import { channelsOf } from '../../channels.ts';
import type { BenchCase, Figures } from '../bench-case.ts';
import { startProduct } from '../contenders.ts';
import { metered } from '../meter.ts';
import { digestBulkLoad } from '../postgres.ts';
import { untilAtRest } from '../usage.ts';
import { driveAnswers } from './stalls/answers.ts';
import { driveFiles, driveMessages, drivePreviews } from './stalls/chat.ts';
import { driveCrowd } from './stalls/crowd.ts';
import { askAs, type Timed } from './stalls/drive.ts';
import { driveChangedDates, driveDailySeries, driveImports } from './stalls/schedule.ts';

const LONGEST = 'longest stall (ms)';

export const stalls: BenchCase = {
  name: 'stalls',
  about:
    'The longest that each route at its limits holds the event loop, in CPU time, on a new node',
  targets: { [LONGEST]: { atMost: 75, absolute: true } },
  sides: { product: 'at the limits', baseline: 'idle' },
  async prepare(bench) {
    const entry = fileURLToPath(new URL('stalls/timed-node.ts', import.meta.url));
    const port = await freePort();
    const env = { STALL_PORT: String(port) };
    const product = await startProduct(bench, { tenants: 3, users: 2 }, { entry, env });
    const [daily, changed, imported] = product.channels;
    if (!daily || !changed || !imported) throw new Error('Three tenants were asked for');
    const rows = bench.scaled(limits.importRows, limits.answersPerRequest);
    const seeded = await seed(parseConfig(product.env), { tenants: 1, users: rows, messages: 0 });
    const [crowd] = channelsOf(seeded, daily.url);
    if (!crowd) throw new Error('A crowd was asked for');
    await digestBulkLoad(product);

    async function takeStall(): Promise<number> {
      await untilAtRest(product.nodes);
      return Number(await (await fetch(`http://127.0.0.1:${port}`)).text());
    }
    await takeStall();
    const idle = await takeStall();
    const figures: Figures = {};
    const timed: Timed = async (label, work) => {
      const result = await work();
      figures[`${label} (ms)`] = await takeStall();
      return result;
    };

    const member = askAs(daily, 1);
    await metered(product, async () => {
      await timed('OpenAPI', () =>
        Promise.all(
          ['openapi.json', 'docs/json', 'docs/yaml'].map((name) => member(`GET /api/${name}`)),
        ),
      );
      await driveMessages(timed, member, daily.groupId);
      await driveFiles(timed, member);
      await drivePreviews(timed, member, daily.groupId);
      await driveDailySeries(timed, askAs(daily, 0));
      await driveChangedDates(timed, askAs(changed, 0));
      await driveImports(timed, askAs(imported, 0), rows);
      await driveAnswers(timed, askAs(crowd, 0), product);
      await driveCrowd(timed, askAs(crowd, 0), crowd.groupId, rows);
    });
    const longest = { [LONGEST]: Math.max(...Object.values(figures)) };
    return { rounds: { product: [{ ...figures, ...longest }], baseline: [{ [LONGEST]: idle }] } };
  },
};

import { appendFile } from 'node:fs/promises';
import { join } from 'node:path';
import { repositoryPath } from '@rookery/stack';
import { expect, test } from 'vitest';
import { scratchDir } from '../cluster/support/cluster.ts';
import { image } from '../cluster/support/image.ts';
import { expectToServe, projectWith, sh, startOutside } from '../cluster/support/outside.ts';
import { eventually } from '../cluster/support/person.ts';

// All of these see the last commit, and not the working tree.
const dir = await scratchDir();
const repository = repositoryPath('');

test('the repository installs by a git URL, and `npx rookery start` serves the app', async () => {
  const project = await projectWith(`git+file://${repository}`, join(dir, 'project'));
  await expectToServe(['npx', '--no', 'rookery', 'start'], project);
});

test("the image's build steps work on the bare source", async () => {
  const [source, app] = [join(dir, 'source'), join(dir, 'app')];
  await sh(`git archive --prefix source/ HEAD | tar -x -C '${dir}'`, repository);

  for (const step of image.buildSteps(app)) await sh(step, source);

  const env = { ...image.env, JWT_SECRET: '' };
  const { stderr } = await startOutside([...image.entryPoint, ...image.command], app, env).ended;
  expect(stderr).toBe('Bad configuration: JWT_SECRET must be set\n');
});

test('`npm start` serves the app in a fresh clone', async () => {
  await sh(`git clone -q '${repository}' clone`, dir);
  await expectToServe(['npm', 'start', '--'], join(dir, 'clone'));
});

test('`npm run dev` in that clone serves each change to the server and the web app', async () => {
  const clone = join(dir, 'clone');
  const dev = startOutside(['npm', 'run', 'dev'], clone);
  const [url] = /http:\/\/localhost:\d+/.exec(await dev.running({ sign: 'Local:' }));
  const textAt = (path) => fetch(url + path).then((response) => response.text(), String);
  await eventually(() => textAt('/api/health'), 90_000).toContain('"ok"');
  expect(await textAt('/src/main.tsx')).toContain('createRoot');

  for (const file of ['apps/server/src/features.ts', 'apps/web/src/main.tsx']) {
    await appendFile(join(clone, file), "console.info('anew');");
  }

  await eventually(() => dev.output.stdout, 90_000).toMatch(/^anew$/m);
  await eventually(() => textAt('/api/health'), 90_000).toContain('"ok"');
  await eventually(() => textAt('/src/main.tsx')).toContain('anew');
});

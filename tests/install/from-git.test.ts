import { join } from 'node:path';
import { repositoryPath } from '@rookery/stack';
import { expect, test } from 'vitest';
import { scratchDir } from '../cluster/support/cluster.ts';
import { image } from '../cluster/support/image.ts';
import { expectToServe, projectWith, sh, startOutside } from '../cluster/support/outside.ts';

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

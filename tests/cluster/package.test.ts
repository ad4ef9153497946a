import { readFileSync } from 'node:fs';
import { symlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parseEnv } from 'node:util';
import { freePort, repositoryPath, startServices } from '@rookery/stack';
import { afterAll, expect, test, vi } from 'vitest';
import { scratchDir } from './support/cluster.ts';
import { image } from './support/image.ts';
import { expectToServe, expectWholeApp, projectWith, sh, startOutside } from './support/outside.ts';

vi.setConfig({ testTimeout: 300_000 });

const dir = await scratchDir();
const services = await startServices({ dir: join(dir, 'services') });
afterAll(services.stop);

async function pack(folder) {
  const printed = await sh(`npm pack --pack-destination '${dir}'`, repositoryPath(folder));
  return join(dir, printed.split('\n').at(-1));
}

const app = join(dir, 'app');
const tarball = await pack('');
await symlink(repositoryPath('deploy'), join(dir, 'deploy'));
await sh(image.buildSteps(app).at(-1), dir);
await sh(`'${process.execPath}' app/bin/rookery.mjs init`, dir);
const written = parseEnv(readFileSync(join(dir, '.env'), 'utf8'));
const settings = {
  ...image.env,
  ...written,
  ...services.env,
  DATA_DIR: dir,
  PORT: await freePort(),
};

const inImage = (words, env) => startOutside(words, app, { ...settings, ...env });

async function serveFromImage() {
  const node = inImage([...image.entryPoint, ...image.command]);
  await node.running({ sign: 'listening' });
  return { node, url: `http://localhost:${settings.PORT}` };
}

const admin = () => ({ email: settings.ADMIN_EMAIL, password: settings.ADMIN_PASS });

test('the tarball installs with npm outside the checkout, and `npx rookery start` serves the app', async () => {
  const project = await projectWith(tarball, join(dir, 'project'));
  await expectToServe(['npx', '--no', 'rookery', 'start'], project);
});

test("the image's entry point serves on the secrets of `rookery init`, and ends well on SIGTERM", async () => {
  const healthCheck = async () => (await inImage(image.healthCheck).ended).code;
  const { node, url } = await serveFromImage();

  expect(await healthCheck()).toBe(0);
  await expectWholeApp(url, admin());
  expect(await inImage([...image.entryPoint, 'doctor']).ended).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/ok +Files +Wrote, read and deleted a file in the bucket/),
  });

  expect((await node.stop('SIGTERM')).code).toBe(0);
  expect(await healthCheck()).toBe(1);
});

test("the image's commands pipe a backup into an empty database", async () => {
  await services.createDatabase('restored');
  const rookery = `'${image.entryPoint.join("' '")}'`;
  const pipe = `${rookery} backup - | DB_NAME=restored ${rookery} restore -`;

  const { code, stderr } = await inImage(['sh', '-c', pipe]).ended;

  expect(stderr).toMatch(/Wrote (tenants: 1, .* files: 2)\nRestored \1\n/);
  expect(code).toBe(0);
});

test('the image refuses a placeholder secret', async () => {
  const env = { JWT_SECRET: 'change-me-change-me-change-me-change-me' };
  expect(await inImage([...image.entryPoint, ...image.command], env).ended).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('JWT_SECRET must not be a placeholder'),
  });
});

test('the client packs on its own, with its types, and chats from another project', async () => {
  const manifest = () => readFileSync(repositoryPath('packages/client/package.json'), 'utf8');
  const before = manifest();
  const project = await projectWith(await pack('packages/client'), join(dir, 'bot'));
  expect(manifest()).toBe(before);

  const { url } = await serveFromImage();
  await writeFile(
    join(project, 'bot.js'),
    `import { connectClient, createApi } from '@rookery/client';
     const url = '${url}';
     const body = ${JSON.stringify(admin())};
     const { token } = await createApi({ url })('POST /api/auth/login', { body });
     const client = await connectClient({ url, token });
     client.on('events', (events) => {
       for (const { type, data } of events) {
         if (type !== 'message:new') continue;
         console.log(data.content?.toUpperCase());
         client.close();
       }
     });
     // @ts-expect-error The types came along, so a wrong route is noticed.
     const wrong = () => client.api('GET /api/nothing');
     client.outbox.send(client.snapshot.get().groups[0].id, { content: 'From outside' });`,
  );

  expect(await sh('node bot.js', project)).toBe('FROM OUTSIDE');
  const tsc = `'${process.execPath}' '${repositoryPath('node_modules/typescript/bin/tsc')}'`;
  await sh(`${tsc} --noEmit --strict --checkJs --skipLibCheck --module nodenext bot.js`, project);
});

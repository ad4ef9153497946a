import { existsSync, readFileSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import { createApi } from '@rookery/client';
import { freePort, repositoryPath } from '@rookery/stack';
import { expect, onTestFinished } from 'vitest';
import { launch, signInFrom } from './command.ts';

const OURS = /^(npm_|pnpm_|vitest|NODE_(ENV|PATH|OPTIONS|COMPILE_CACHE)$)/i;
const REGISTRY = /registry|proxy|cafile|userconfig/i;

/** A shell that knows nothing of the checkout: it has the machine's own Node and npm. */
const outsideEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !OURS.test(name) || REGISTRY.test(name)),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
  BIND_ADDRESS: '127.0.0.1',
  NO_COLOR: '1',
  npm_config_audit: 'false',
  npm_config_prefer_offline: 'true',
};

/** Runs a line of shell to its end, and returns what it printed. */
export async function sh(line, cwd) {
  const { code, stdout, stderr } = await launch(['sh', '-c', line], { cwd, env: outsideEnv }).ended;
  expect(code, `${line}\n${stdout}${stderr}`).toBe(0);
  return stdout.trim();
}

export function startOutside(words, cwd, env) {
  const command = launch(words, { cwd, env: { ...outsideEnv, ...env }, detached: true });
  onTestFinished(() => command.stop());
  return command;
}

/** A new project in `dir`, with one dependency. */
export async function projectWith(dependency, dir) {
  await mkdir(dir);
  await writeFile(join(dir, 'package.json'), '{ "type": "module" }');
  await sh(`npm install '${dependency}'`, dir);
  return dir;
}

/** Uses each part that needs a file or a binary of its own, which a package could have left out. */
export async function expectWholeApp(url, signIn) {
  const page = await (await fetch(url)).text();
  const [script] = /\/assets\/[^"]+\.js/.exec(page);
  for (const path of [script, '/sw.js', '/api/docs/static/swagger-ui-bundle.js']) {
    expect((await fetch(url + path)).status, path).toBe(200);
  }

  const { token, user } = await createApi({ url })('POST /api/auth/login', { body: signIn });
  const api = createApi({ url, token });
  if (user.mustChangePassword) {
    const body = { currentPassword: signIn.password, newPassword: 'one of my own' };
    await api('POST /api/auth/change-password', { body });
  }
  const { markdown } = await api('GET /api/pages/:name', { params: { name: 'help' } });
  expect(markdown).toContain('#');

  const headers = { authorization: `Bearer ${token}` };
  const photo = readFileSync(repositoryPath('apps/server/src/files/fixtures/gradient.heic'));
  const body = new FormData();
  body.set('file', new File([photo], 'photo.heic'));
  const stored = await fetch(`${url}/api/uploads`, { method: 'POST', headers, body });
  const { upload } = await stored.json();
  const thumbnail = await fetch(`${url}${upload.url}/thumbnail`, { headers });
  expect(thumbnail.headers.get('content-type')).toMatch(/^image\//);
  return token;
}

/** Runs a `start` command as a newcomer would, uses the app, and presses Ctrl-C. */
export async function expectToServe(words, cwd) {
  const port = await freePort();
  const url = `http://localhost:${port}`;
  const command = startOutside([...words, '--port', port], cwd);

  await expectWholeApp(url, signInFrom(await command.running({ timeout: 600_000 })));

  await command.stop();
  await expect(fetch(url)).rejects.toThrow('fetch failed');
  expect(existsSync(join(cwd, '.data/start/postgres/postmaster.pid'))).toBe(false);
}

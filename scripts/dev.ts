// `npm run dev`: the server restarts and the web app reloads whenever their source changes.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { prepareSingleNode, runUntilStopped, startAttached } from '../packages/stack/src/index.ts';

/** Where Vite's proxy looks for the server. */
const SERVER_PORT = 3000;

if (existsSync('.env')) process.loadEnvFile();

await runUntilStopped(async (own) => {
  const { env } = await own(prepareSingleNode({ dir: '.data/dev', port: SERVER_PORT }));
  const watch = ['--watch', '--watch-preserve-output', 'apps/server/src/main.ts'];
  const server = await own(startAttached(process.execPath, { args: watch, cwd: '.', env }));
  const vite = resolve('apps/web/node_modules/.bin/vite');
  const web = await own(startAttached(vite, { args: ['--clearScreen=false'], cwd: 'apps/web' }));
  // Either half is of no use without the other.
  void Promise.race([server.ended, web.ended]).then(() => process.kill(process.pid, 'SIGTERM'));
}).catch((error: Error) => {
  console.error(error.message);
  process.exit(1);
});

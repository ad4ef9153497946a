#!/usr/bin/env node
// The package's command. It is plain JavaScript because it has to start on whichever Node there is.
import { spawn, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { fileURLToPath } from 'node:url';

const main = new URL('../dist/cli.js', import.meta.url);
const { config } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
const wanted = config.toolchain.node;

/** npm downloads it once, and keeps it in its cache. */
function fetchNode() {
  const npx = ['--yes', '--prefer-offline', '--package', `node@${wanted}`];
  const { stdout, status } = spawnSync('npx', [...npx, '-c', 'node -p process.execPath'], {
    cwd: tmpdir(),
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  if (status === 0) return stdout.trim();
  console.error(`Rookery needs Node ${wanted}, and npm could not fetch it. Install it yourself.`);
  process.exit(1);
}

if (Number.parseInt(process.versions.node, 10) >= Number.parseInt(wanted, 10)) {
  await import(main.href);
} else {
  const args = [fileURLToPath(main), ...process.argv.slice(2)];
  const child = spawn(fetchNode(), args, { stdio: 'inherit' });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => child.kill(signal));
  }
  child.on('exit', (code) => process.exit(code ?? 1));
}

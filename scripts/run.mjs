// Runs a command under the project's own Node and pnpm, after installing and building what is
// missing. It is plain JavaScript because it has to start on whichever Node the machine has.
import { spawn, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const toolchain = join(root, '.toolchain');
const { config } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const bins = [join(toolchain, 'node_modules/.bin'), join(root, 'node_modules/.bin')];
const env = {
  // Spares each start the stripping of types and the compiling.
  NODE_COMPILE_CACHE: join(toolchain, 'compile-cache'),
  ...process.env,
  PATH: [...bins, process.env.PATH].join(delimiter),
  TURBO_TELEMETRY_DISABLED: '1',
};

/**
 * Progress goes to stderr, so that the command's own output can be piped.
 * @param {string} line
 * @param {string} cwd
 * @param {{ isQuiet?: boolean }} options A quiet step speaks only if it fails.
 */
function prepare(line, cwd, { isQuiet = false } = {}) {
  const to = isQuiet ? 'pipe' : 2;
  const { status, output } = spawnSync(line, { cwd, env, shell: true, stdio: ['ignore', to, to] });
  if (status === 0) return;
  console.error(output.join(''));
  process.exit(status ?? 1);
}

/**
 * @param {string} stampFile
 * @param {string} input
 * @param {() => void} step
 */
function whenChanged(stampFile, input, step) {
  const stamp = createHash('sha256').update(input).digest('hex');
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) return;
  step();
  writeFileSync(stampFile, stamp);
}

const tools = JSON.stringify({
  private: true,
  dependencies: config.toolchain,
  allowScripts: { node: true, pnpm: true },
});
whenChanged(join(toolchain, 'stamp'), tools, () => {
  console.error(`Installing Node ${config.toolchain.node} and pnpm into .toolchain/`);
  mkdirSync(toolchain, { recursive: true });
  writeFileSync(join(toolchain, 'package.json'), tools);
  prepare('npm install --prefix . --no-package-lock --no-audit --no-fund', toolchain);
});

const lockfile = readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8');
whenChanged(join(root, 'node_modules/.stamp'), tools + lockfile, () =>
  prepare('pnpm install --frozen-lockfile', root),
);

const words = process.argv.slice(2);
if (words[0] === '--build') {
  words.shift();
  prepare('turbo run build --output-logs=errors-only', root, { isQuiet: true });
}

const child = spawn(words[0], words.slice(1), { env, stdio: 'inherit' });
for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM'])) {
  process.on(signal, () => child.kill(signal));
}
child.on('exit', (code) => process.exit(code ?? 1));

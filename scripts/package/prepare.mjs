// npm runs this for `npm pack` and for an install from git. So does every `pnpm install`, which
// needs no package and which the build itself starts.
import { spawnSync } from 'node:child_process';

if (!process.env.npm_config_user_agent?.startsWith('pnpm/')) {
  const build = ['scripts/run.mjs', '--build', 'node', 'scripts/package/server.ts'];
  // npm passes its own flags down, and one such as --dry-run or --global would mislead the installs.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_config_(dry_run|global|json|omit|ignore_scripts|force)$/.test(name),
    ),
  );
  // With CI set, pnpm replaces the node_modules that npm has made without asking.
  const options = { env: { ...env, CI: 'true' }, stdio: ['ignore', 2, 2] };
  process.exit(spawnSync(process.execPath, build, options).status ?? 1);
}

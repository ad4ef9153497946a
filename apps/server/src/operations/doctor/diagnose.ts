import { setTimeout as sleep } from 'node:timers/promises';
import { type Config, type Platform, parseConfig, weakSecrets } from '../../platform/index.ts';
import { type Check, CheckFailure, type Finding } from './check.ts';
import { firebase, mail, webPush } from './delivery.ts';
import { databases, redis, storage } from './stores.ts';

const PATIENCE_SECONDS = 15;

const secrets: Check = {
  service: 'Secrets',
  fix: 'Replace each with the output of `openssl rand -hex 32`. A new JWT_SECRET signs everyone out.',
  async run({ config }) {
    const faults = weakSecrets(config);
    if (faults.length > 0) throw new Error(faults.join('; '));
    return 'None is weak or a placeholder';
  },
};

const edge: Check = {
  service: 'Address',
  unused: ({ config }) => (config.PUBLIC_URL ? undefined : 'No PUBLIC_URL to try'),
  fix: "Point the name's DNS at the edge, open ports 80 and 443, and read Caddy's log.",
  async run({ config }) {
    const { status } = await fetch(new URL('/api/health', config.PUBLIC_URL));
    if (status !== 200) throw new Error(`Its health check answered ${status}`);
    const metrics = await fetch(new URL('/metrics', config.PUBLIC_URL));
    if (!metrics.ok) return `${config.PUBLIC_URL} reaches a healthy node`;
    throw new CheckFailure(
      'Anyone can read /metrics',
      'Block /metrics and /internal/* at the proxy.',
    );
  },
};

/** The innermost error names the real trouble. */
function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const inner = error instanceof AggregateError ? error.errors[0] : error.cause;
  return inner ? reasonOf(inner) : error.message || error.name;
}

async function giveUp(): Promise<never> {
  await sleep(PATIENCE_SECONDS * 1000, undefined, { ref: false });
  throw new Error(`No answer in ${PATIENCE_SECONDS} s`);
}

async function examine(platform: Platform, check: Check): Promise<Finding> {
  const { service } = check;
  const unused = check.unused?.(platform);
  if (unused) return { service, status: 'unused', detail: unused };
  try {
    return { service, status: 'ok', detail: await Promise.race([check.run(platform), giveUp()]) };
  } catch (error) {
    const { fix } = error instanceof CheckFailure ? error : check;
    return { service, status: 'failed', detail: reasonOf(error), fix };
  }
}

/** Tries every service that `env` configures. It changes nothing, but for one passing file. */
export async function diagnoseWith(
  env: NodeJS.ProcessEnv,
  withPlatform: (
    config: Config,
    work: (platform: Platform) => Promise<Finding[]>,
  ) => Promise<Finding[]>,
): Promise<Finding[]> {
  let config: Config;
  try {
    // Weak secrets get a finding of their own, and do not keep the rest from being tried.
    config = parseConfig({ ...env, NODE_ENV: undefined });
  } catch (error) {
    const detail = error instanceof Error ? error.message : String(error);
    const fix = 'Correct these in the environment or .env. `rookery init` writes a sound one.';
    return [{ service: 'Settings', status: 'failed', detail, fix }];
  }
  return withPlatform(config, (platform) => {
    const checks = [secrets, ...databases(platform), redis, storage, mail, webPush, firebase, edge];
    return Promise.all(checks.map((check) => examine(platform, check)));
  });
}

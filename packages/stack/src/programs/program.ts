import { container, dockerAnswers } from '../processes/container.ts';
import { localProcess } from '../processes/local-process.ts';
import type { Invocation, Launch } from '../processes/running.ts';
import { findOrInstall } from './install.ts';
import { findOnPath } from './search-path.ts';

const IMAGES = {
  caddy: 'caddy:2.11.4-alpine',
  pgbouncer: 'edoburu/pgbouncer:v1.25.2-p0',
  'redis-server': 'redis:7.4-alpine',
};

/** How to run a program: from PATH, else in a container, else after installing it. */
export async function program(
  command: keyof typeof IMAGES,
  dir: string,
  invocation: Invocation,
): Promise<Launch> {
  if (!findOnPath(command) && (await dockerAnswers())) {
    return container({ image: IMAGES[command], command, dir }, invocation);
  }
  return localProcess(findOrInstall(command), invocation);
}

/** The path of a Chromium for browser tests, installed first if there is none. */
export function findChromium(): string {
  return findOnPath('chromium', 'chromium-browser', 'google-chrome') ?? findOrInstall('chromium');
}

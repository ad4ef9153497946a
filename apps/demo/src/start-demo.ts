import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { connectClient } from '@rookery/client';
import { parseConfig, startNode } from '@rookery/server';
import { requireFreePort, startPostgres, startTogether } from '@rookery/stack';
import { storyClock } from './clock.ts';
import { CLUB_NAME, foundClub, type Person, signIns } from './club.ts';
import { clearPlanningNotices } from './inbox.ts';
import { playStory } from './story.ts';

export interface Demo {
  url: string;
  signIns: typeof signIns;
  stop(): Promise<void>;
}

async function temporaryFolder(): Promise<{ dir: string; stop(): Promise<void> }> {
  const dir = await mkdtemp(join(tmpdir(), 'rookery-demo-'));
  return { dir, stop: () => rm(dir, { recursive: true, maxRetries: 5 }) };
}

async function stayOnline(url: string, { token }: Person): Promise<{ stop(): Promise<void> }> {
  const client = await connectClient({ url, token });
  return { stop: async () => client.close() };
}

/**
 * Runs a made-up club from a folder that is gone when it stops. It takes no setting from the
 * environment, which may name real services, and its password is public, so it serves on loopback.
 */
export function startDemo({ port }: { port: number }): Promise<Demo> {
  return startTogether(async (own) => {
    await requireFreePort(port);
    const { dir } = await own(temporaryFolder());
    const postgres = await own(startPostgres({ dir }));
    const config = parseConfig({
      ...postgres.env,
      APP_NAME: CLUB_NAME,
      ADMIN_EMAIL: signIns.admin,
      ADMIN_PASS: signIns.password,
      JWT_SECRET: crypto.randomUUID(),
      DATA_DIR: dir,
      PORT: String(port),
      BIND_ADDRESS: '127.0.0.1',
      LOG_LEVEL: 'error',
    });
    const node = await own(startNode(config));
    const url = `http://127.0.0.1:${node.port}`;

    const club = await foundClub(url);
    await playStory(club, storyClock(node.platform));
    await clearPlanningNotices(node.platform);
    const { maya, sam, tom, priya, yuki, amara } = club.people;
    for (const { api } of [maya, sam]) await api('POST /api/auth/logout');
    for (const person of [tom, priya, yuki, amara]) await own(stayOnline(url, person));
    return { url: `http://localhost:${node.port}`, signIns };
  });
}

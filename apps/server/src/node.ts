import { createAuthenticator } from './auth/authenticate.ts';
import { features } from './features.ts';
import { ensureRootTenant, type FirstAdmin } from './host/root-tenant.ts';
import { measureProcess } from './operations/scrape.ts';
import type { Config } from './platform/config.ts';
import { openPlatform } from './platform/open-platform.ts';
import type { Outbound } from './platform/outbound.ts';
import type { Platform } from './platform/platform.ts';
import { serve } from './platform/serve.ts';
import { prepareToServe } from './prepare.ts';
import { doorkeeper } from './sync/doorkeeper.ts';

export interface RunningNode {
  port: number;
  platform: Platform;
  /** Set when this start made the first admin or reset their password. */
  firstAdmin?: FirstAdmin;
  /** Call before `stop` when other nodes will carry on. */
  drain(): Promise<void>;
  /** Finishes the requests that are under way, and closes everything. */
  stop(): Promise<void>;
}

export async function startNode(config: Config, outbound?: Outbound): Promise<RunningNode> {
  const platform = await openPlatform(config, features, outbound);
  try {
    measureProcess();
    await prepareToServe(platform);
    const authenticator = createAuthenticator(platform);
    const firstAdmin = await ensureRootTenant(platform);
    const serving = await serve(platform, { features, authenticator, doorkeeper });
    let stopping: Promise<void> | undefined;
    return {
      port: serving.port,
      platform,
      firstAdmin,
      drain: serving.drain,
      stop(): Promise<void> {
        stopping ??= serving.stop().then(platform.close);
        return stopping;
      },
    };
  } catch (error) {
    await platform.close();
    throw error;
  }
}

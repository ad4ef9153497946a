import { createAuthenticator } from './auth/authenticate.ts';
import { features } from './features.ts';
import { ensureRootTenant, type FirstAdmin } from './host/root-tenant.ts';
import type { Config } from './platform/config.ts';
import { startWorkers } from './platform/jobs/workers.ts';
import { openPlatform } from './platform/open-platform.ts';
import type { Outbound } from './platform/outbound.ts';
import type { Platform } from './platform/platform.ts';
import { serve } from './platform/serve.ts';
import { prepareDatabase } from './prepare.ts';
import { doorkeeper } from './sync/doorkeeper.ts';

export interface RunningNode {
  port: number;
  platform: Platform;
  /** Set when this start made the first admin or reset their password. */
  firstAdmin?: FirstAdmin;
  stop(): Promise<void>;
}

export async function startNode(config: Config, outbound?: Outbound): Promise<RunningNode> {
  const platform = await openPlatform(config, features, outbound);
  try {
    await prepareDatabase(platform);
    await startWorkers(platform, features);
    const authenticator = createAuthenticator(platform);
    const firstAdmin = await ensureRootTenant(platform);
    const serving = await serve(platform, { features, authenticator, doorkeeper });
    return {
      port: serving.port,
      platform,
      firstAdmin,
      async stop(): Promise<void> {
        await serving.stop();
        await platform.close();
      },
    };
  } catch (error) {
    await platform.close();
    throw error;
  }
}

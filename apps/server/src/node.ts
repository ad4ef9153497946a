import { features } from './features.ts';
import { ensureRootTenant, type FirstAdmin } from './hosting/index.ts';
import { migrations } from './migrations/index.ts';
import { measureProcess } from './operations/index.ts';
import {
  type Config,
  type Outbound,
  openPlatform,
  type Platform,
  prepareToServe,
  serve,
} from './platform/index.ts';
import { createAuthenticator, socketAccess } from './sign-in/index.ts';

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
  const platform = await openPlatform(config, { features, migrations }, outbound);
  try {
    measureProcess();
    await prepareToServe(platform, features);
    const authenticator = createAuthenticator(platform);
    const firstAdmin = await ensureRootTenant(platform);
    const serving = await serve(platform, { features, authenticator, socketAccess });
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

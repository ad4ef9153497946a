import type { Feature } from './feature.ts';
import { serveApiReference } from './http/api-reference.ts';
import { createApp } from './http/app.ts';
import type { Authenticator } from './http/credentials.ts';
import { acceptForeignBodies } from './http/foreign-bodies.ts';
import { addRoutes } from './http/router.ts';
import { serveWebApp } from './http/web-app.ts';
import { Listener } from './listener.ts';
import type { Platform } from './platform.ts';
import { Hub, type SocketAccess } from './realtime/hub.ts';
import { OwnDevices } from './realtime/own-devices.ts';
import { STREAM_PATH, servePlainSocket } from './realtime/plain-socket.ts';
import { Signals } from './realtime/signals.ts';
import { createSocketIo, serveSocketIo } from './realtime/socket-io.ts';

export interface Serving {
  port: number;
  /** Fails the health check and sends the sockets away gradually. Requests are still served. */
  drain(): Promise<void>;
  stop(): Promise<void>;
}

interface Product {
  features: Feature[];
  authenticator: Authenticator;
  socketAccess: SocketAccess;
}

/** Opens the node's port, for HTTP and for sockets. */
export async function serve(
  platform: Platform,
  { features, authenticator, socketAccess }: Product,
): Promise<Serving> {
  const app = await createApp(platform);
  const { io, upgrades } = createSocketIo(platform);
  const realtime = {
    hub: new Hub(platform, socketAccess),
    signals: new Signals(io),
    ownDevices: new OwnDevices(platform.bus),
  };
  const routes = Object.assign({}, ...features.map((feature) => feature.routes));
  const commands = Object.assign({}, ...features.map((feature) => feature.commands));

  acceptForeignBodies(app);
  addRoutes(app, routes, { platform, realtime }, authenticator);
  const plainUpgrades = await servePlainSocket(app, { platform, realtime }, authenticator);
  await serveApiReference(app);
  await serveWebApp(app, platform);
  serveSocketIo(io, { platform, realtime, authenticator, commands });
  const listener = new Listener(app, (path) => {
    if (path.startsWith('/socket.io/')) return upgrades;
    return path === STREAM_PATH ? plainUpgrades : undefined;
  });

  function drain(): Promise<void> {
    listener.refuseSockets();
    return realtime.hub.drain(platform.config.DRAIN_SECONDS * 1000);
  }

  async function stop(): Promise<void> {
    listener.refuseSockets();
    await realtime.hub.close();
    io.engine.close();
    await listener.close();
  }

  try {
    const { PORT, BIND_ADDRESS } = platform.config;
    return { port: await listener.open(PORT, BIND_ADDRESS), drain, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

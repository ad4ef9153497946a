import type { Feature } from './feature.ts';
import { serveApiReference } from './http/api-reference.ts';
import { createApp } from './http/app.ts';
import type { Authenticator } from './http/credentials.ts';
import { acceptForeignBodies } from './http/foreign-bodies.ts';
import { addRoutes } from './http/router.ts';
import { serveWebApp } from './http/web-app.ts';
import type { Platform } from './platform.ts';
import { type Doorkeeper, Hub } from './realtime/hub.ts';
import { STREAM_PATH, servePlainSocket } from './realtime/plain-socket.ts';
import { Signals } from './realtime/signals.ts';
import { createSocketIo, serveSocketIo } from './realtime/socket-io.ts';

export interface Serving {
  port: number;
  stop(): Promise<void>;
}

interface Product {
  features: Feature[];
  authenticator: Authenticator;
  doorkeeper: Doorkeeper;
}

/** Opens the node's port, for HTTP and for sockets. */
export async function serve(
  platform: Platform,
  { features, authenticator, doorkeeper }: Product,
): Promise<Serving> {
  const app = await createApp(platform);
  const { io, upgrades } = createSocketIo(platform);
  const realtime = { hub: new Hub(platform, doorkeeper), signals: new Signals(io) };
  const routes = Object.assign({}, ...features.map((feature) => feature.routes));
  const commands = Object.assign({}, ...features.map((feature) => feature.commands));

  acceptForeignBodies(app);
  addRoutes(app, routes, { platform, realtime }, authenticator);
  const plainUpgrades = await servePlainSocket(app, { platform, realtime }, authenticator);
  await serveApiReference(app);
  await serveWebApp(app, platform);
  serveSocketIo(io, { platform, realtime, authenticator, commands });
  app.server.on('upgrade', (request, socket, head) => {
    const [path = ''] = request.url?.split('?') ?? [];
    if (path.startsWith('/socket.io/')) upgrades.emit('upgrade', request, socket, head);
    else if (path === STREAM_PATH) plainUpgrades.emit('upgrade', request, socket, head);
    else socket.destroy();
  });

  async function stop(): Promise<void> {
    await realtime.hub.close();
    io.engine.close();
    await app.close();
  }

  try {
    await app.listen({
      port: platform.config.PORT,
      host: platform.config.BIND_ADDRESS,
      backlog: 4096,
    });
  } catch (error) {
    await stop();
    throw error;
  }
  return { port: Number(new URL(app.listeningOrigin).port || 80), stop };
}

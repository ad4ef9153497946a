import { once } from 'node:events';
import type { IncomingMessage, Server } from 'node:http';
import { type AddressInfo, createServer, type Server as NetServer } from 'node:net';
import type { Duplex } from 'node:stream';
import type { FastifyInstance } from 'fastify';

const SWEEP_MS = 50;
/** Sockets get this long to exchange their closing frames. */
const SOCKET_GRACE_MS = 1000;
const REQUEST_GRACE_MS = 10_000;
/**
 * Node accepts one connection on a listening socket in each turn of the event loop. With one, a busy
 * node would let a few dozen clients back a second. Only Linux spreads a port over several.
 */
const LISTENING_SOCKETS = process.platform === 'linux' ? 32 : 1;

async function listening(server: NetServer): Promise<AddressInfo> {
  await once(server, 'listening');
  return server.address() as AddressInfo;
}

function closed(server: NetServer): Promise<unknown> {
  return once(server.close(), 'close');
}

/** The node's port: it routes upgrades, and knows every connection so that it can end them all. */
export class Listener {
  readonly #app: FastifyInstance;
  readonly #upgraded = new Set<Duplex>();
  readonly #extraServers: NetServer[] = [];
  #takesSockets = true;

  /** `serverFor` gives the stand-in server that takes the upgrades of a path. */
  constructor(app: FastifyInstance, serverFor: (path: string) => Server | undefined) {
    this.#app = app;
    const upgraded = this.#upgraded;
    // One function for all, since idle sockets are many.
    function forget(this: Duplex): void {
      upgraded.delete(this);
    }
    app.server.on('upgrade', (request: IncomingMessage, socket: Duplex, head: Buffer) => {
      const server = this.#takesSockets && serverFor(request.url?.split('?')[0] ?? '');
      if (!server) return socket.destroy();
      upgraded.add(socket.on('close', forget));
      server.emit('upgrade', request, socket, head);
    });
  }

  /** Returns the port, which for 0 is a free one. */
  async open(wantedPort: number, wantedHost: string): Promise<number> {
    // Unshared at first, so that this fails where another node has the port.
    const trial = createServer((socket) => socket.destroy()).listen(wantedPort, wantedHost);
    const { port, address: host } = await listening(trial);
    await closed(trial);

    const options = { port, host, backlog: 4096, reusePort: LISTENING_SOCKETS > 1 };
    await this.#app.listen(options);
    while (this.#extraServers.length < LISTENING_SOCKETS - 1) {
      const server = createServer({ allowHalfOpen: true, noDelay: true }, (socket) =>
        this.#app.server.emit('connection', socket),
      );
      await listening(server.listen(options));
      this.#extraServers.push(server);
    }
    return port;
  }

  /** Hangs up on each new socket. A proxy then tries another node; a 503 it would pass on. */
  refuseSockets(): void {
    this.#takesSockets = false;
  }

  /** Lets the requests that are under way finish, within reason. */
  async close(): Promise<void> {
    const { server } = this.#app;
    const timers = [
      setInterval(() => server.closeIdleConnections(), SWEEP_MS),
      setTimeout(() => server.closeAllConnections(), REQUEST_GRACE_MS),
      setTimeout(() => {
        for (const socket of this.#upgraded) socket.destroy();
      }, SOCKET_GRACE_MS),
    ];
    await Promise.all([this.#app.close(), ...this.#extraServers.splice(0).map(closed)]);
    timers.forEach(clearTimeout);
  }
}

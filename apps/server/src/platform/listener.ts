import type { IncomingMessage, Server } from 'node:http';
import type { Duplex } from 'node:stream';
import type { FastifyInstance } from 'fastify';

const SWEEP_MS = 50;
/** For sockets to exchange their closing frames. */
const SOCKET_GRACE_MS = 1000;
const REQUEST_GRACE_MS = 10_000;

/** The node's port: it routes upgrades, and knows every connection so that it can end them all. */
export class Listener {
  readonly #app: FastifyInstance;
  readonly #upgraded = new Set<Duplex>();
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
    await this.#app.close();
    timers.forEach(clearTimeout);
  }
}

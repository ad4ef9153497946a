import { createServer, type Server } from 'node:http';
import type { Duplex } from 'node:stream';
import websocket, { type WebSocket } from '@fastify/websocket';
import { streamCloseCodes, streamEndpoint } from '@rookery/protocol';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { Credential } from '../actor.ts';
import { headOf } from '../changes/log-table.ts';
import { parse, toApiError } from '../failures.ts';
import type { Authenticator } from '../http/credentials.ts';
import { guard } from '../http/guard.ts';
import { documentationOf } from '../http/openapi.ts';
import type { OnNode } from '../http/route.ts';
import { refusal } from '../wording.ts';
import { resume } from './replay.ts';

export const STREAM_PATH = '/api/stream';
const PING_MS = 25_000;

type Services = Pick<OnNode, 'platform' | 'realtime'>;

interface Admission {
  tenantId: number;
  credential: Credential;
  cursor: number;
}

/** Keeps proxies from closing a quiet socket, and drops one whose other end has gone. */
function keepAlive(socket: WebSocket): void {
  let answered = true;
  const pinging = setInterval(() => {
    if (!answered) return socket.terminate();
    answered = false;
    socket.ping();
  }, PING_MS);
  socket.on('pong', () => {
    answered = true;
  });
  socket.on('close', () => clearInterval(pinging));
}

async function stream(
  { platform, realtime }: Services,
  { tenantId, credential, cursor }: Admission,
  socket: WebSocket,
  wire: Duplex,
): Promise<void> {
  keepAlive(socket);
  try {
    const connection = await realtime.hub.connect(tenantId, credential, {
      dialect: 'plain',
      wire,
      close: (reason) => socket.close(streamCloseCodes[reason], reason),
    });
    await resume(platform, tenantId, connection, cursor);
  } catch (error) {
    socket.close(streamCloseCodes.again, toApiError(error, platform.log).code);
  }
}

/** Serves the event stream on a plain WebSocket, and returns the stand-in server for its upgrades. */
export async function servePlainSocket(
  app: FastifyInstance,
  services: Services,
  authenticator: Authenticator,
): Promise<Server> {
  const upgrades = createServer();
  const admitted = new WeakMap<FastifyRequest, Admission>();

  await app.register(async (scope) => {
    await scope.register(websocket, {
      options: { server: upgrades, maxPayload: 1024, perMessageDeflate: false },
      errorHandler: (_, socket) => socket.terminate(),
    });
    scope.route({
      method: 'GET',
      url: STREAM_PATH,
      schema: documentationOf(STREAM_PATH, streamEndpoint),
      // "Now" is fixed before the socket opens, so whatever a client does next reaches it.
      async onRequest(request, reply) {
        const call = await guard(streamEndpoint, { ...services, request, reply }, authenticator);
        if (!('actor' in call)) return;
        const cursor =
          parse(streamEndpoint.query, request.query).cursor ?? (await call.read(headOf));
        admitted.set(request, { tenantId: call.tenant.id, credential: call.actor, cursor });
      },
      handler() {
        throw refusal('socket.upgradeRequired');
      },
      async wsHandler(socket, request) {
        const admission = admitted.get(request);
        if (admission) await stream(services, admission, socket, request.raw.socket);
      },
    });
  });
  return upgrades;
}

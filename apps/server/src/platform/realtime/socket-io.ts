import { createServer, type Server as HttpServer } from 'node:http';
import type { Duplex } from 'node:stream';
import { handshake, limits, type Watched } from '@rookery/protocol';
import { createShardedAdapter } from '@socket.io/redis-adapter';
import { Server, type Socket } from 'socket.io';
import { parse, toApiError } from '../failures.ts';
import { type Authenticator, tokenOf } from '../http/credentials.ts';
import type { Platform } from '../platform.ts';
import { refusal } from '../wording.ts';
import { type Caller, type Commands, isCommand, runCommand } from './commands.ts';
import type { Realtime } from './realtime.ts';
import { resume } from './replay.ts';
import { Subscription } from './subscription.ts';

const NOTHING = Object.freeze({});

/** Returns Socket.IO with the stand-in server that it takes its upgrades from. */
export function createSocketIo({ redis }: Platform): { io: Server; upgrades: HttpServer } {
  const upgrades = createServer();
  const io = new Server(upgrades, {
    // Polling would need sticky sessions, and compression would rule out shared frames.
    transports: ['websocket'],
    perMessageDeflate: false,
    serveClient: false,
    destroyUpgrade: false,
    maxHttpBufferSize: limits.jsonBytes,
    connectTimeout: 15_000,
    ...(redis && {
      adapter: createShardedAdapter(redis.commands, redis.subscriber, {
        channelPrefix: `${redis.prefix}signals`,
      }),
    }),
  });
  return { io, upgrades };
}

interface Services {
  platform: Platform;
  realtime: Realtime;
  authenticator: Authenticator;
  commands: Commands;
}

interface Admission {
  caller: Caller;
  cursor: number | undefined;
  watch: Watched;
}

export function serveSocketIo(io: Server, services: Services): void {
  const admitted = new WeakMap<Socket, Admission>();
  const admitting = new WeakSet<Socket['conn']>();

  io.use(async (socket, next) => {
    // A client may ask again before it is answered. One transport must not become two sockets.
    if (admitting.has(socket.conn)) return;
    admitting.add(socket.conn);
    try {
      const { token, cursor, watch } = parse(handshake, socket.handshake.auth);
      const caller = await admit(socket, token ?? undefined, services);
      admitted.set(socket, { caller, cursor: cursor ?? undefined, watch: watch ?? 'all' });
      next();
    } catch (error) {
      admitting.delete(socket.conn);
      const refused = toApiError(error, services.platform.log);
      next(Object.assign(new Error(refused.message), { data: refused.toFailure() }));
    }
  });

  io.on('connection', (socket) => {
    const admission = admitted.get(socket);
    if (!admission) return;
    admitted.delete(socket);
    const { platform, realtime, tenantId, connection, subscription } = admission.caller;
    subscription.watch(admission.watch);
    realtime.ownDevices.add(tenantId, subscription);
    listen(socket, admission.caller, services.commands);
    forgetHandshake(socket);
    void resume(platform, tenantId, connection, admission.cursor);
  });
}

async function admit(
  socket: Socket,
  givenToken: string | undefined,
  { platform, realtime, authenticator }: Services,
): Promise<Caller> {
  const { headers, socket: wire } = socket.request;
  const tenant = await platform.tenants.resolve(headers.host);
  const token = givenToken ?? tokenOf(headers, { checkOrigin: true });
  const credential = await authenticator.identify(tenant, token);
  // Rooms can change before the admission is over. They are all joined once it is.
  let subscription: Subscription | undefined;
  const connection = await realtime.hub.connect(tenant.id, credential, {
    dialect: 'socket.io',
    wire,
    // Closing the transport, unlike `disconnect()`, lets a standard client reconnect by itself.
    close: () => socket.conn.close(),
    onRoom: (room) => subscription?.update(room),
  });
  subscription = new Subscription(socket, tenant.id, connection);
  return { platform, realtime, tenantId: tenant.id, connection, subscription };
}

/** Nothing reads it again, and it is a good part of an idle socket's memory. */
function forgetHandshake({ conn, handshake }: Socket): void {
  Object.assign(conn, { request: null });
  Object.assign(handshake, { headers: NOTHING, query: NOTHING, auth: NOTHING, url: '', time: '' });
}

/** Engine.IO would make a system call for each acknowledgement that has gathered. */
function gatherWrites(wire: Duplex): void {
  if (wire.writableCorked > 0) return;
  wire.cork();
  process.nextTick(() => wire.uncork());
}

function listen(socket: Socket, caller: Caller, commands: Commands): void {
  const wire = socket.request.socket;
  socket.conn.on('flush', () => gatherWrites(wire));
  socket.on('disconnect', () => {
    caller.realtime.ownDevices.remove(caller.tenantId, caller.subscription);
    caller.connection.close('again');
  });
  socket.onAny(async (name: unknown, ...args: unknown[]) => {
    if (caller.connection.closed) return;
    // Engine.IO queues acknowledgements without limit for a client that sends and never reads.
    if (wire.writableNeedDrain && !wire.isPaused()) wire.pause().once('drain', () => wire.resume());
    const acknowledge = typeof args.at(-1) === 'function' ? args.pop() : undefined;
    const reply = isCommand(name)
      ? await runCommand(commands, caller, name, args[0])
      : refusal('socket.unknownEvent').toFailure();
    if (typeof acknowledge === 'function') acknowledge(reply);
  });
}

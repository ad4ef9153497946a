import {
  ApiError,
  type CommandInput,
  type CommandName,
  type CommandReply,
  isFailure,
  type ServerEvents,
} from '@rookery/protocol';
import { io, type ManagerOptions, type Socket } from 'socket.io-client';
import { isTransient, unreachable } from './api.ts';
import { backoff } from './backoff.ts';
import { createStore, type Readable } from './store.ts';

export type Connection =
  | { status: 'connecting' | 'online' | 'reconnecting' | 'closed' }
  /** The server will not have this session again; the code says why. */
  | { status: 'refused'; error: ApiError };

export interface StreamOptions {
  url?: string;
  token?: string;
  socket?: Partial<ManagerOptions>;
  /** The `seq` to resume after, read again for each attempt. */
  cursor: () => number;
  /** Replaces the caller's state, and so its cursor, when it is too far behind to replay. */
  reload: () => Promise<void>;
}

export interface Stream {
  connection: Readable<Connection>;
  on: <E extends keyof ServerEvents>(
    event: E,
    listener: (payload: ServerEvents[E]) => void,
  ) => () => void;
  /** Rejects with an `ApiError`, at once while there is no connection. */
  command: <C extends CommandName>(name: C, body: CommandInput<C>) => Promise<CommandReply<C>>;
  /** Skips the wait before the next attempt, or checks that an open connection is still alive. */
  wake: () => void;
  close: () => void;
}

const ACK_MS = 10_000;
const PROBE_MS = 3_000;

/** One ordered stream of changes over any number of connections. */
export function openStream(options: StreamOptions): Stream {
  const connection = createStore<Connection>({ status: 'connecting' });
  const socket: Socket = io(options.url, {
    timeout: ACK_MS,
    ...options.socket,
    transports: ['websocket'],
    forceNew: true,
    reconnection: false,
    auth: (give) => give({ token: options.token, cursor: options.cursor(), watch: [] }),
  });
  let failures = 0;
  let stale = false;
  let waiting: ReturnType<typeof setTimeout> | undefined;

  const hasEnded = (): boolean => ['closed', 'refused'].includes(connection.get().status);

  function end(state: Connection): void {
    if (hasEnded()) return;
    clearTimeout(waiting);
    connection.set(state);
    socket.disconnect();
  }

  async function attempt(): Promise<void> {
    clearTimeout(waiting);
    waiting = undefined;
    try {
      if (stale) await options.reload();
      stale = false;
      if (!hasEnded()) socket.connect();
    } catch (error) {
      fail(error);
    }
  }

  function fail(error?: unknown): void {
    if (error instanceof ApiError && !isTransient(error)) end({ status: 'refused', error });
    if (hasEnded() || waiting) return;
    waiting = setTimeout(attempt, backoff(failures++, error));
    connection.set({ status: 'reconnecting' });
    socket.disconnect();
  }

  socket.on('ready', () => {
    failures = 0;
    connection.set({ status: 'online' });
  });
  socket.on('disconnect', () => fail());
  socket.on('connect_error', (error) =>
    fail('data' in error && isFailure(error.data) ? ApiError.from(error.data) : error),
  );
  socket.on('resync', () => {
    stale = true;
    fail();
  });
  socket.on('session:displaced', () => {
    const error = new ApiError('SESSION_DISPLACED', 'You signed in on another device.');
    end({ status: 'refused', error });
  });

  return {
    connection,
    on(event, listener) {
      const name: string = event;
      socket.on(name, listener);
      return () => socket.off(name, listener);
    },
    async command(name, body) {
      if (!socket.connected) throw unreachable();
      const reply = await socket
        .timeout(ACK_MS)
        .emitWithAck(name, body)
        .catch(() => Promise.reject(unreachable()));
      if (isFailure(reply)) throw ApiError.from(reply);
      return reply;
    },
    wake() {
      if (hasEnded()) return;
      failures = 0;
      if (waiting) void attempt();
      // A phone that slept keeps a socket that looks open and delivers nothing.
      else if (socket.connected) {
        // An older node answers that it knows no such command, which is proof enough.
        socket.timeout(PROBE_MS).emit('ping', {}, (error: unknown) => error && fail());
      }
    },
    close: () => end({ status: 'closed' }),
  };
}

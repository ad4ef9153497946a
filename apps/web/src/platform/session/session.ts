import { type Client, createStore, deadline, resumeClient, type Saved } from '@rookery/client';
import { ApiError } from '@rookery/protocol';
import { api, queryClient, refetch } from './api.ts';
import { keepCopy, outboxStorage, readCopy, wipeCopy, wipeDeviceStorage } from './device-copy.ts';
import { editStorage } from './edit-storage.ts';

export type Session =
  | { status: 'loading' }
  | { status: 'signed-in'; client: Client }
  /** The error's code says what stands in the way, be it only that nobody has signed in. */
  | { status: 'signed-out'; error?: ApiError; wasCutOff?: boolean };

export const session = createStore<Session>({ status: 'loading' });

/** Tabs share one cookie, so each must hear when another signs in or out. */
const otherTabs = new BroadcastChannel('session');
let stopClient: (() => void) | undefined;

function stop(): void {
  if (!stopClient) return;
  stopClient();
  stopClient = undefined;
  queryClient.clear();
}

function start(saved: Saved): void {
  stop();
  const client = resumeClient(
    {
      outboxStorage: outboxStorage(saved.snapshot.me.id),
      editStorage: editStorage(saved.snapshot.me.id),
      users: 'needed',
      threads: 'collapsed',
    },
    saved,
  );
  // A hidden page may be frozen or closed before a read position has had its turn.
  const onVisibility = (): void => (document.hidden ? client.reading.flush() : client.wake());
  const stops = [
    keepCopy(client),
    client.generation.subscribe(() => refetch()),
    client.connection.subscribe(() => {
      const connection = client.connection.get();
      if (connection.status === 'refused') void leave(connection.error, true);
    }),
  ];
  window.addEventListener('online', client.wake);
  document.addEventListener('visibilitychange', onVisibility);
  stopClient = () => {
    for (const unsubscribe of stops) unsubscribe();
    window.removeEventListener('online', client.wake);
    document.removeEventListener('visibilitychange', onVisibility);
    client.close();
  };
  session.set({ status: 'signed-in', client });
}

/** Drafts and unsent messages stay, for when the same person signs in again. */
async function leave(error?: ApiError, wasCutOff?: boolean): Promise<void> {
  stop();
  await wipeCopy();
  session.set({ status: 'signed-out', error, wasCutOff });
}

/** Asks the server whose cookie this is. */
export async function refreshSession(): Promise<void> {
  try {
    start({
      snapshot: await api('GET /api/sync', { query: { users: 'needed' }, signal: deadline() }),
    });
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    await leave(error);
  }
}

/** Opens the device's copy if there is one, so that the app starts at once and offline. */
export async function restoreSession(): Promise<void> {
  otherTabs.onmessage = () => {
    // Nothing more of this person's may leave under what could be another's cookie.
    stop();
    session.set({ status: 'loading' });
    return refreshSession();
  };
  const saved = await readCopy();
  if (!saved) return refreshSession();
  start(saved);
  // The cookie may have changed hands since. If it is no good at all, the stream will say so.
  const reply = await api('GET /api/auth/me').catch(() => undefined);
  if (reply && reply.user.id !== saved.snapshot.me.id) await refreshSession();
}

/** Call it after any request that set the session cookie. */
export async function enterSession(): Promise<void> {
  await refreshSession();
  otherTabs.postMessage('changed');
}

export async function signOut(): Promise<void> {
  await api('POST /api/auth/logout').catch((error) => {
    if (!(error instanceof ApiError && error.status === 401)) throw error;
  });
  await leave();
  wipeDeviceStorage();
  otherTabs.postMessage('changed');
}

import { once } from 'node:events';
import { connect } from 'node:net';
import pg from 'pg';
import { LOOPBACK } from '../ports.ts';

const TIMEOUT_MS = 3000;

/** Resolves if a service can serve now, and rejects with the reason if not. */
export type Probe = () => Promise<unknown>;

export function acceptsConnections(port: number): Probe {
  return async () => {
    const socket = connect(port, LOOPBACK);
    await once(socket, 'connect').finally(() => socket.destroy());
  };
}

export function answersOk(port: number, path: string): Probe {
  return async () => {
    const response = await fetch(`http://${LOOPBACK}:${port}${path}`, {
      headers: { connection: 'close' },
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    await response.body?.cancel();
    if (!response.ok) throw new Error(`${path} answered ${response.status}`);
  };
}

export async function runSql(connection: pg.ClientConfig, sql: string): Promise<void> {
  const client = new pg.Client({ ...connection, ssl: false, connectionTimeoutMillis: TIMEOUT_MS });
  // The same error also rejects the call that is waiting.
  client.on('error', () => undefined);
  await client.connect();
  await client.query(sql).finally(() => client.end());
}

import { createHash } from 'node:crypto';
import { loopbackAgent, loopbackFetch } from '@rookery/stack';
import pg from 'pg';

export const SLUG = 'otters';
export const PASSWORD = 'a password from the release';

/** The settings under which the frozen data was written. The secrets open nothing else. */
export const SETTINGS = {
  APP_TYPE: 'host',
  HOST_DOMAIN: 'localhost',
  HOST_ADMIN_KEY: 'the-operator-key-of-the-frozen-deployment',
  JWT_SECRET: 'the-signing-secret-of-the-frozen-deployment',
  PORT: '0',
  BIND_ADDRESS: '127.0.0.1',
  LOG_LEVEL: 'error',
  RATE_LIMIT_SCALE: '100',
};

/** What reading or the passing of time changes. */
const PASSING = ['cursor', 'lastSeenAt', 'lastUsedAt', 'linkExpiresAt'];

export const urlOf = (node) => `http://${SLUG}.localhost:${node.port}`;

/** The options of the client, for someone with this token. */
export function connectionTo(url, token) {
  const socket = { transportOptions: { websocket: { agent: loopbackAgent } } };
  return { url, token, socket, fetch: loopbackFetch };
}

/** The JSON at a path, or the type and checksum of a file. */
export async function read({ url, token }, path) {
  const response = await loopbackFetch(url + path, {
    headers: { authorization: `Bearer ${token}` },
  });
  const bytes = Buffer.from(await response.arrayBuffer());
  if (!response.ok) throw new Error(`${path} answered ${response.status}: ${bytes}`);
  const type = response.headers.get('content-type');
  if (type.includes('json')) {
    return JSON.parse(bytes, (key, value) => (PASSING.includes(key) ? undefined : value));
  }
  return { type, sha256: createHash('sha256').update(bytes).digest('hex') };
}

/** Runs `work` with a function that queries the database as its owner. */
export async function withDatabase(env, work) {
  const { DB_HOST: host, DB_PORT: port, DB_USER: user, DB_PASSWORD: password } = env;
  const client = new pg.Client({ host, port, user, password, database: env.DB_NAME });
  await client.connect();
  try {
    return await work((text, values) => client.query(text, values));
  } finally {
    await client.end();
  }
}

export async function rowsOf(query, table) {
  return (await query(`select to_jsonb(t.*) as row from ${table} t`)).rows.map(({ row }) => row);
}

import { z } from 'zod';

/** The cluster that `DB_HOST` names. It holds the tenant directory. */
export const MAIN = 'main';

export interface Address {
  host: string;
  port: number;
  database: string;
  user: string;
  password: string | undefined;
}

const ENTRY = /^(?:([a-z][a-z0-9-]{0,31})=)?(?:postgres(?:ql)?:\/\/)?([^\s?#]+)$/;

function decoded(part: string): string | undefined {
  return decodeURIComponent(part) || undefined;
}

function entryOf(text: string): { name: string; address: Partial<Address> } {
  const [, name = MAIN, rest] = ENTRY.exec(text.trim()) ?? [];
  const url = new URL(`postgres://${rest ?? ''}`);
  if (!/^(\[.+\]|[\w.-]+)$/.test(url.hostname)) throw new TypeError('No host');
  const address = {
    host: url.hostname.replace(/^\[|\]$/g, ''),
    port: Number(url.port) || undefined,
    database: decoded(url.pathname.slice(1)),
    user: decoded(url.username),
    password: decoded(url.password),
  };
  return { name, address };
}

/** `NAME=[postgres://][USER:PASSWORD@]HOST[:PORT][/DATABASE]`, with commas between. */
export const namedAddresses = z.string().transform((list, context) => {
  try {
    return list.split(',').map(entryOf);
  } catch {
    context.addIssue('must be a list such as east=db-east:6432,west=postgres://db-west/rookery');
    return z.NEVER;
  }
});

export function completed(given: Partial<Address>, defaults: Address): Address {
  return {
    host: given.host ?? defaults.host,
    port: given.port ?? defaults.port,
    database: given.database ?? defaults.database,
    user: given.user ?? defaults.user,
    password: given.password ?? defaults.password,
  };
}

interface Topology {
  DB_CLUSTERS: { name: string }[];
  DB_REPLICAS: { name: string }[];
  DB_RESERVED: string[];
}

export function misnamedClusters({ DB_CLUSTERS, DB_REPLICAS, DB_RESERVED }: Topology): string[] {
  const names = [MAIN, ...DB_CLUSTERS.map(({ name }) => name)];
  const unknown = (variable: string, given: string[]): string[] =>
    given
      .filter((name) => !names.includes(name))
      .map((name) => `${variable} names ${name}, which is not in DB_CLUSTERS`);
  const repeated = new Set(names).size < names.length;
  const allReserved = names.every((name) => DB_RESERVED.includes(name));
  return [
    ...(repeated ? [`DB_CLUSTERS must give each cluster its own name, other than ${MAIN}`] : []),
    ...unknown(
      'DB_REPLICAS',
      DB_REPLICAS.map(({ name }) => name),
    ),
    ...unknown('DB_RESERVED', DB_RESERVED),
    ...(allReserved ? ['DB_RESERVED must leave a cluster for new tenants'] : []),
  ];
}

import type { Api } from '@rookery/client';
import type { Tenant } from '@rookery/protocol';
import { onTestFinished, vi } from 'vitest';
import { seedTenant } from '../operations/seed/seed.ts';
import { everyone } from '../platform/changes/entries.ts';
import { hashPassword } from '../sign-in/passwords.ts';
import type { Listener } from './listener.ts';
import { Mirror } from './mirror.ts';
import { sharedNode, type TestNode } from './nodes.ts';
import { checkedApi, Person } from './person.ts';

export const PASSWORD = 'correct horse battery';
const passwordHash = hashPassword(PASSWORD);

export interface Club {
  node: TestNode;
  tenant: Tenant;
  url: string;
  channelId: number;
  /** Alex Adler. */
  admin: Person;
  /** The members: Bea Brook, Chidi Costa and Dana Diaz. */
  bea: Person;
  chidi: Person;
  dana: Person;
  /** Those four, and any more that were asked for. */
  people: Person[];
  anonymous: Api;
  signIn(email: string, password?: string, userAgent?: string): Promise<Person>;
  /** Resolves once the listener has heard all that it will hear of what has been committed. */
  caughtUp(listener: Listener): Promise<void>;
  /** Checks old state plus events against a fresh snapshot. It runs by itself as the test ends. */
  checkMirrors(): Promise<void>;
}

interface Options {
  node?: TestNode;
  users?: number;
  messages?: number;
  /** Mirrors hold a socket for each of the first three people. Tests of presence do without. */
  mirrors?: boolean;
}

/** A fresh Team tenant of signed-in people. */
export async function newClub({
  users = 4,
  messages = 0,
  ...options
}: Options = {}): Promise<Club> {
  const node = options.node ?? (await sharedNode());
  const seeded = await seedTenant(node.platform, { users, messages }, await passwordHash);
  const tenant = await node.platform.tenants.resolve(seeded.host);
  const url = `http://${seeded.host}:${node.port}`;
  const people = seeded.users.map((user) => new Person(url, user));
  const [admin, bea, chidi, dana] = people;
  if (!admin || !bea || !chidi || !dana) throw new Error('A club has at least four people');

  const mirrors =
    options.mirrors === false ? [] : await Promise.all([admin, bea, chidi].map(Mirror.of));
  async function checkMirrors(): Promise<void> {
    await Promise.all(mirrors.map((mirror) => mirror.check()));
  }
  onTestFinished(async ({ task }) => {
    try {
      if (task.result?.state !== 'fail') await checkMirrors();
    } finally {
      for (const mirror of mirrors) mirror.close();
    }
  });

  return {
    ...{ node, tenant, url, channelId: seeded.groupId, admin, bea, chidi, dana, people },
    anonymous: checkedApi({ url }),
    checkMirrors,
    async signIn(email, password = PASSWORD, userAgent = 'Desktop') {
      const api = checkedApi({ url, headers: { 'user-agent': userAgent } });
      const { token, user } = await api('POST /api/auth/login', { body: { email, password } });
      return new Person(url, { ...user, token });
    },
    async caughtUp(listener) {
      const seq = await node.platform.changes.write(tenant.id, async (tx) => {
        tx.emit('workspace:updated', everyone, 0);
        return tx.counters.seq;
      });
      await vi.waitUntil(() => listener.events.some((event) => event.seq >= seq), {
        timeout: 5000,
        interval: 5,
      });
    },
  };
}

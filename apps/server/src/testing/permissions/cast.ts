import type { Role } from '@rookery/protocol';
import { seedTenant } from '../../operations/seed/seed.ts';
import { createUsers } from '../../people/create.ts';
import { hashPassword } from '../../sign-in/passwords.ts';
import { startSession } from '../../sign-in/sessions.ts';
import { signToken } from '../../sign-in/tokens.ts';
import { type Club, PASSWORD, Person, type TestNode } from '../index.ts';

export type Home = Pick<Club, 'node' | 'tenant' | 'url'>;

/** The people who call, and those who set the scene for them. */
export interface Cast extends Home {
  member: Person;
  outsider: Person;
  manager: Person;
  admin: Person;
  /** A plain member, whom the rows that have this column name as the only welfare officer. */
  officer: Person;
  /** An admin for each lesser plan, so that no column's calls disturb another's. */
  chatAdmin: Person;
  brandAdmin: Person;
  /** The other tenant's admin, whose id and session id exist in this tenant too. */
  foreign: Person;
  abroad: Home;
  /** The admin who makes what only admins can. */
  founder: Person;
  /** The plain member who makes the rest. */
  owner: Person;
}

const passwordHash = hashPassword(PASSWORD);
let people = 0;

export async function newSession(
  { node: { platform }, tenant, url }: Home,
  { id, email }: Pick<Person, 'id' | 'email'>,
): Promise<Person> {
  const credential = await platform.changes.write(tenant.id, (tx) => startSession(tx, id));
  const token = await signToken(platform.config, { tenantId: tenant.id, ...credential });
  return new Person(url, { id, email, token });
}

/** Spares the hashing that the public routes would do for each of several hundred people. */
export async function newAccount(home: Home, role: Role): Promise<Pick<Person, 'id' | 'email'>> {
  const email = `person${++people}@example.org`;
  const account = { email, firstName: 'Sam', role, passwordHash: await passwordHash };
  return home.node.platform.changes.write(home.tenant.id, async (tx) => {
    const id = tx.nextId();
    await createUsers(tx, [{ ...account, id }]);
    return { id, email };
  });
}

async function newHome(node: TestNode): Promise<[Home, Person]> {
  const {
    host,
    users: [first],
  } = await seedTenant(node.platform, { users: 1, messages: 0 }, await passwordHash);
  if (!first) throw new Error('A tenant has an admin');
  const url = `http://${host}:${node.port}`;
  const admin = new Person(url, first);
  await admin.api('PATCH /api/settings', { body: { severalSessions: true } });
  return [{ node, url, tenant: await node.platform.tenants.resolve(host) }, admin];
}

export async function gatherCast(node: TestNode): Promise<Cast> {
  const [[home, founder], [abroad, foreign]] = await Promise.all([newHome(node), newHome(node)]);
  // Ids are counted per tenant. From here on, none of this tenant's means anything in the other.
  await node.platform.changes.write(home.tenant.id, async ({ counters }) => {
    counters.lastId += 1_000_000;
    counters.seq += 1_000_000;
  });
  const hire = async (role: Role): Promise<Person> =>
    newSession(home, await newAccount(home, role));
  return {
    ...{ ...home, abroad, founder, foreign },
    member: await hire('member'),
    outsider: await hire('member'),
    manager: await hire('manager'),
    admin: await hire('admin'),
    officer: await hire('member'),
    chatAdmin: await hire('admin'),
    brandAdmin: await hire('admin'),
    owner: await hire('member'),
  };
}

import { randomBytes } from 'node:crypto';
import { createTenant } from '../../hosting/index.ts';
import { createUsers } from '../../people/index.ts';
import { type Credential, type Platform, prepareDatabase } from '../../platform/index.ts';
import { hashPassword, signToken } from '../../sign-in/index.ts';
import { seedHistory } from './history.ts';
import { madeUpPerson } from './made-up.ts';

export interface SeededTenant {
  slug: string;
  host: string;
  groupId: number;
  users: { id: number; email: string; token: string }[];
}

interface Size {
  users: number;
  messages: number;
}

export interface SeedSize extends Size {
  tenants: number;
}

const USERS_PER_WRITE = 500;
const TENANTS_AT_ONCE = 4;

function* chunks(from: number, to: number, size: number): Generator<number[]> {
  for (let start = from; start < to; start += size) {
    yield Array.from({ length: Math.min(size, to - start) }, (_, offset) => start + offset);
  }
}

/** Makes a Team tenant of signed-in people, the first of them its admin. */
export async function seedTenant(
  platform: Platform,
  size: Size,
  passwordHash: string | null,
): Promise<SeededTenant> {
  const { config, changes } = platform;
  const slug = `club-${randomBytes(6).toString('hex')}`;
  const club = { slug, name: 'Riverside Rovers', plan: 'team', needsSetUp: false } as const;
  const { tenant, adminId, channelId } = await createTenant(platform, club, {
    ...madeUpPerson(0),
    passwordHash,
  });

  const signedIn: (Credential & { email: string })[] = [];
  for (const indexes of chunks(0, size.users, USERS_PER_WRITE)) {
    await changes.write(tenant.id, async (tx) => {
      const people = indexes.map((index) => ({
        ...madeUpPerson(index),
        id: index === 0 ? adminId : tx.nextId(),
        role: 'member' as const,
        passwordHash,
      }));
      const members = people.filter(({ id }) => id !== adminId);
      if (members.length > 0) await createUsers(tx, members);
      const sessions = people.map(({ id, email }) => ({
        userId: id,
        sessionId: tx.nextId(),
        email,
      }));
      await tx.db
        .insertInto('sessions')
        .values(
          sessions.map(({ userId, sessionId }) => ({ id: sessionId, userId, device: 'desktop' })),
        )
        .execute();
      signedIn.push(...sessions);
    });
  }

  const users = await Promise.all(
    signedIn.map(async ({ email, ...credential }) => ({
      id: credential.userId,
      email,
      token: await signToken(config, { tenantId: tenant.id, ...credential }),
    })),
  );
  const authorIds = users.map(({ id }) => id);
  await seedHistory(
    platform,
    { tenantId: tenant.id, groupId: channelId, authorIds },
    size.messages,
  );
  return { slug, host: `${slug}.${config.HOST_DOMAIN ?? 'localhost'}`, groupId: channelId, users };
}

/** Seeded people can sign in with `USER_PASS`. Without it, nobody knows their password. */
export async function seedTenants(platform: Platform, size: SeedSize): Promise<SeededTenant[]> {
  await prepareDatabase(platform);
  const passwordHash = await hashPassword(platform.config.USER_PASS ?? crypto.randomUUID());
  const tenants: SeededTenant[] = [];
  for (const batch of chunks(0, size.tenants, TENANTS_AT_ONCE)) {
    tenants.push(...(await Promise.all(batch.map(() => seedTenant(platform, size, passwordHash)))));
  }
  return tenants;
}

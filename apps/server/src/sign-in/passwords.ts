import { randomBytes, randomInt } from 'node:crypto';
import { argon2id, hash, verify } from 'argon2';

// OWASP's first choice for argon2id: 19 MiB, two passes, one lane.
const COST = { type: argon2id, memoryCost: 19_456, timeCost: 2, parallelism: 1 } as const;
const QUICK_COST = { ...COST, memoryCost: 512, timeCost: 1 } as const;
const UNMISTAKABLE = 'abcdefghjkmnpqrstuvwxyz23456789';

/** Keyboards differ in whether they compose accents, so passwords are normalised first. */
export function hashPassword(password: string): Promise<string> {
  return hash(password.normalize(), COST);
}

export const QUICK_PREFIX = '$quick$';
/** `$quick$SALT$DIGEST`, and once hardened `$hardened$SALT` before a full hash of that digest. */
const IN_TWO_STEPS = /^\$(quick|hardened)\$(\w+)(\$.+)$/;

async function quickDigest(password: string, salt: string): Promise<string> {
  const options = { ...QUICK_COST, salt: Buffer.from(salt, 'hex'), raw: true } as const;
  return `$${(await hash(password.normalize(), options)).toString('hex')}`;
}

/**
 * For thousands of temporary passwords at once, which would take minutes at full cost. The hash is
 * weak until it has been through `hardenHash`, which needs no password and so can run as a job.
 */
export async function hashQuickly(password: string): Promise<string> {
  const salt = randomBytes(16).toString('hex');
  return QUICK_PREFIX + salt + (await quickDigest(password, salt));
}

export async function hardenHash(quickHash: string): Promise<string> {
  const [, step, salt, digest] = IN_TWO_STEPS.exec(quickHash) ?? [];
  if (step !== 'quick' || !digest) throw new Error('Only a quick hash can be hardened');
  return `$hardened$${salt}${await hash(digest, COST)}`;
}

/** Whether two hashes come from one setting of a password, hardened in between or not. */
export function isSamePassword(a: string | null, b: string | null): boolean {
  const identityOf = (stored: string | null): string | null =>
    IN_TWO_STEPS.exec(stored ?? '')?.[2] ?? stored;
  return identityOf(a) === identityOf(b);
}

/** Takes as long without a hash as with one, so that timing does not tell who has an account. */
export async function passwordMatches(
  passwordHash: string | null | undefined,
  password: string,
): Promise<boolean> {
  if (!passwordHash) {
    await hashPassword(password);
    return false;
  }
  const [, step, salt, rest] = IN_TWO_STEPS.exec(passwordHash) ?? [];
  if (!salt || !rest) return verify(passwordHash, password.normalize());
  if (step === 'quick') return passwordMatches(await hardenHash(passwordHash), password);
  return verify(rest, await quickDigest(password, salt));
}

/** About 79 bits, in a form that can be read aloud and typed on a phone. */
export function makePassword(): string {
  const letter = (): string => UNMISTAKABLE.charAt(randomInt(UNMISTAKABLE.length));
  return Array.from({ length: 4 }, () => letter() + letter() + letter() + letter()).join('-');
}

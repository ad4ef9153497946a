import { randomInt } from 'node:crypto';
import { argon2id, hash, verify } from 'argon2';

// OWASP's first choice for argon2id: 19 MiB, two passes, one lane.
const COST = { type: argon2id, memoryCost: 19_456, timeCost: 2, parallelism: 1 } as const;
const UNMISTAKABLE = 'abcdefghjkmnpqrstuvwxyz23456789';

/** Keyboards differ in whether they compose accents, so passwords are normalised first. */
export function hashPassword(password: string): Promise<string> {
  return hash(password.normalize(), COST);
}

/** Takes as long without a hash as with one, so that timing does not tell who has an account. */
export async function passwordMatches(
  passwordHash: string | null | undefined,
  password: string,
): Promise<boolean> {
  if (passwordHash) return verify(passwordHash, password.normalize());
  await hashPassword(password);
  return false;
}

/** About 79 bits, in a form that can be read aloud and typed on a phone. */
export function makePassword(): string {
  const letter = (): string => UNMISTAKABLE.charAt(randomInt(UNMISTAKABLE.length));
  return Array.from({ length: 4 }, () => letter() + letter() + letter() + letter()).join('-');
}

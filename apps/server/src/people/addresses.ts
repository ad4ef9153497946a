import { domainToASCII, domainToUnicode } from 'node:url';
import { anyOf, refusal, type Tx } from '../platform/index.ts';

const INTERNATIONAL = /@.*(xn--|[^ -~])/;

/**
 * `uma@bücher.example` and `uma@xn--bcher-kva.example` are one address, and browsers differ in which
 * they send. An account keeps the spelling that it was given, so look it up by all of them.
 */
export function spellingsOf(email: string): string[] {
  if (!INTERNATIONAL.test(email)) return [email];
  const [local, domain = ''] = email.split('@');
  const domains = [domainToASCII(domain), domainToUnicode(domain), domain].filter(Boolean);
  return [...new Set(domains)].map((spelled) => `${local}@${spelled}`);
}

/** The one spelling by which addresses are compared and counted. */
export function addressKey(email: string): string {
  return spellingsOf(email)[0] ?? email;
}

/** The unique index of addresses catches only a repeat in the same spelling. */
export async function requireNoOtherSpelling(
  { db }: Tx,
  people: { id: number; email?: string | null }[],
): Promise<void> {
  const others = people.flatMap(({ email }) =>
    email ? spellingsOf(email).filter((spelling) => spelling !== email) : [],
  );
  if (others.length === 0) return;
  const holders = await db
    .selectFrom('users')
    .select('id')
    .where('email', '=', anyOf(others))
    .execute();
  if (holders.some((holder) => !people.some(({ id }) => id === holder.id))) {
    throw refusal('person.emailTaken');
  }
}

const PLACEHOLDER =
  /change.?(me|this|in.?prod)|replace.?(me|this)|placeholder|example|your.?(secret|key|pass)|^(admin|user|password|secret|rookery)\W?\d*$|12345678|^<.*>$/i;

/** The least length of each secret. A key that signs or unlocks everything needs the most. */
const LEAST_LENGTH = {
  JWT_SECRET: 32,
  HOST_ADMIN_KEY: 32,
  DB_PASSWORD: 16,
  ADMIN_PASS: 12,
  USER_PASS: 8,
  R2_SECRET_ACCESS_KEY: 1,
};

type Secrets = { [Name in keyof typeof LEAST_LENGTH]?: string };

function weakness(value: string, least: number): string | undefined {
  if (PLACEHOLDER.test(value)) return 'must not be a placeholder or a well-known password';
  if (value.length < least) return `must be at least ${least} characters long`;
  return new Set(value).size < least / 4 ? 'must not repeat a few characters' : undefined;
}

/** A sentence for each secret that is set and could be guessed. None quotes the value. */
export function weakSecrets(secrets: Secrets): string[] {
  const values = new Map(Object.entries(secrets));
  return Object.entries(LEAST_LENGTH).flatMap(([name, least]) => {
    const value = values.get(name);
    const fault = value && weakness(value, least);
    return fault ? `${name} ${fault}` : [];
  });
}

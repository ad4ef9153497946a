import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const EXAMPLE = new URL('../../../../.env.example', import.meta.url);
const SECRETS = [
  'JWT_SECRET',
  'HOST_ADMIN_KEY',
  'DB_PASSWORD',
  'POSTGRES_PASSWORD',
  'REDIS_PASSWORD',
  'BUNDLED_S3_SECRET',
];

interface InitOptions {
  domain: string;
  email?: string;
  host?: boolean;
}

/** Hex needs no quoting in a shell, a URL or an .ini file. */
function secret(bytes: number): string {
  return randomBytes(bytes).toString('hex');
}

export function init({ domain, email, host }: InitOptions): void {
  if (existsSync('.env')) {
    throw new Error(
      'There is a .env here already, and its secrets may be in use. Move it away first.',
    );
  }
  // No public CA vouches for such a name.
  const isLocal = /^[^.]+$|\.(localhost|local|lan|internal|home\.arpa)$/.test(domain);
  const values: Record<string, string> = {
    ...Object.fromEntries(SECRETS.map((name) => [name, secret(32)])),
    APP_TYPE: host ? 'host' : 'selfhost',
    HOST_DOMAIN: domain,
    PUBLIC_URL: domain === 'localhost' ? '' : `https://${domain}`,
    ADMIN_EMAIL: email ?? `admin@${domain.includes('.') ? domain : 'rookery.local'}`,
    ADMIN_PASS: secret(12),
    EDGE_TLS: isLocal ? 'internal' : 'acme',
  };
  const filled = readFileSync(EXAMPLE, 'utf8').replace(/^(\w+)=.*$/gm, (line, name: string) =>
    name in values ? `${name}=${values[name]}` : line,
  );
  writeFileSync('.env', filled, { flag: 'wx', mode: 0o600 });
  console.log(`Wrote .env for ${domain}. Keep a copy: it is in no backup.
The first admin is ${values.ADMIN_EMAIL}, with the password in ADMIN_PASS.`);
}

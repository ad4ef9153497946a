import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** A random secret that is made on first use and kept in `dir/secrets`. */
export function keptSecret(dir: string, name: string, bytes = 32): string {
  const folder = join(dir, 'secrets');
  const file = join(folder, name);
  if (!existsSync(file)) {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    writeFileSync(file, randomBytes(bytes).toString('hex'), { mode: 0o600, flush: true });
  }
  return readFileSync(file, 'utf8').trim();
}

/** A secret that `env` holds, directly or in its `_FILE` form. */
export function givenSecret(env: NodeJS.ProcessEnv, name: string): string | undefined {
  const file = env[`${name}_FILE`];
  if (!file) return env[name] || undefined;
  try {
    return readFileSync(file, 'utf8').trim();
  } catch (cause) {
    throw new Error(`${name}_FILE must name a readable file, and ${file} is not one`, { cause });
  }
}

/** `settings`, with each `_FILE` form blanked so that an inherited one cannot override them. */
export function withoutFileForms(settings: Record<string, string>): Record<string, string> {
  const blanks = Object.keys(settings).map((name) => [`${name}_FILE`, '']);
  return { ...Object.fromEntries(blanks), ...settings };
}

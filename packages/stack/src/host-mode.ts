import { givenSecret, keptSecret } from './secrets.ts';

/** Host mode on `localhost`. Secrets that `env` does not hold are made once and kept in `dir`. */
export function hostModeEnv(
  dir: string,
  env: NodeJS.ProcessEnv,
): Record<'HOST_ADMIN_KEY' | 'ADMIN_EMAIL' | 'ADMIN_PASS', string> & Record<string, string> {
  return {
    APP_TYPE: 'host',
    HOST_DOMAIN: 'localhost',
    DATA_DIR: dir,
    JWT_SECRET: givenSecret(env, 'JWT_SECRET') ?? keptSecret(dir, 'jwt-secret'),
    HOST_ADMIN_KEY: givenSecret(env, 'HOST_ADMIN_KEY') ?? keptSecret(dir, 'host-admin-key'),
    ADMIN_EMAIL: env.ADMIN_EMAIL || 'admin@example.com',
    ADMIN_PASS: givenSecret(env, 'ADMIN_PASS') ?? keptSecret(dir, 'admin-password', 10),
  };
}

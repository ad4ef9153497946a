import { readFileSync } from 'node:fs';
import { fields } from '@rookery/protocol';
import proxyAddr from 'proxy-addr';
import { z } from 'zod';
import { misnamedClusters, namedAddresses } from './database/addresses.ts';
import { numbersByPlan } from './numbers-by-plan.ts';
import { weakSecrets } from './weak-secrets.ts';

const optional = z.string().optional();
const required = z.string('must be set');
const flag = z.stringbool('must be true or false').default(false);
const url = (protocol: RegExp, example: string): z.ZodOptional<z.ZodURL> =>
  z.url({ protocol, error: `must be an address such as ${example}` }).optional();

function integer(min: number, max: number): z.ZodCoercedNumber {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.coerce.number(error).int(error).min(min, error).max(max, error);
}

const commaList = z.string().transform((list) => list.split(',').map((entry) => entry.trim()));

const proxies = commaList.refine((list) => {
  try {
    return Boolean(proxyAddr.compile(list));
  } catch {
    return false;
  }
}, 'must list addresses, CIDR ranges, loopback or uniquelocal');

const variables = z.object({
  NODE_ENV: optional,
  APP_TYPE: z.enum(['selfhost', 'host'], 'must be selfhost or host').default('selfhost'),
  APP_NAME: fields.name.default('Rookery'),
  HOST_DOMAIN: z.hostname('must be a host name, with no scheme or port').toLowerCase().optional(),
  HOST_ADMIN_KEY: optional,
  JWT_SECRET: required,
  PUBLIC_URL: url(/^https?$/, 'https://chat.example.org'),

  PORT: integer(0, 65_535).default(3000),
  BIND_ADDRESS: z.string().default('0.0.0.0'),
  TRUST_PROXY: proxies.default([]),
  LOG_LEVEL: z
    .enum(
      ['silent', 'error', 'warn', 'info', 'debug'],
      'must be silent, error, warn, info or debug',
    )
    .default('info'),
  DATA_DIR: z.string().default('.data'),
  DRAIN_SECONDS: integer(0, 600).default(10),
  RATE_LIMIT_SCALE: z.coerce.number('must be a number').positive('must be above 0').default(1),

  DB_HOST: z.string().default('localhost'),
  DB_PORT: integer(1, 65_535).default(5432),
  DB_NAME: z.string().default('rookery'),
  DB_USER: z.string().default('rookery'),
  DB_PASSWORD: optional,
  DB_POOL_SIZE: integer(1, 1000).default(20),
  DB_CLUSTERS: namedAddresses.default([]),
  DB_RESERVED: commaList.default([]),
  DB_REPLICAS: namedAddresses.default([]),
  REDIS_URL: url(/^rediss?$/, 'redis://redis:6379'),

  ADMIN_EMAIL: fields.email.default('admin@rookery.local'),
  ADMIN_NAME: fields.name.default('Admin'),
  ADMIN_PASS: fields.password.optional(),
  ADMPW_RESET: flag,
  USER_PASS: fields.password.optional(),
  DEFCHAT_NAME: fields.name.default('General Chat'),
  HELP_PAGE: optional,
  ABOUT_PAGE: optional,

  QUOTA_PEOPLE: numbersByPlan,
  QUOTA_STORAGE_MB: numbersByPlan,
  QUOTA_MAIL_PER_DAY: numbersByPlan,

  R2_ENDPOINT: url(/^https?$/, 'https://ACCOUNT.r2.cloudflarestorage.com'),
  R2_ACCESS_KEY_ID: optional,
  R2_SECRET_ACCESS_KEY: optional,
  R2_BUCKET: optional,
  R2_PUBLIC_URL: url(/^https?$/, 'https://assets.example.org'),

  SMTP_URL: url(/^smtps?$/, 'smtps://user:password@mail.example.org'),
  MAIL_FROM: fields.email.optional(),

  VAPID_PUBLIC: optional,
  VAPID_PRIVATE: optional,
  FIREBASE_API_KEY: optional,
  FIREBASE_PROJECT_ID: optional,
  FIREBASE_MESSAGING_SENDER_ID: optional,
  FIREBASE_APP_ID: optional,
  FIREBASE_VAPID_KEY: optional,
  FIREBASE_SERVICE_ACCOUNT: optional,
});

export type Config = z.output<typeof variables>;
type Variable = keyof Config;
type Environment = Record<string, string | undefined>;

/** Variables that make sense only together. */
const sets: Variable[][] = [
  ['R2_ENDPOINT', 'R2_ACCESS_KEY_ID', 'R2_SECRET_ACCESS_KEY', 'R2_BUCKET'],
  ['SMTP_URL', 'MAIL_FROM'],
  ['VAPID_PUBLIC', 'VAPID_PRIVATE'],
];

function missingCompanions(config: Config): string[] {
  const need = (names: Variable[], reason: string): string[] =>
    names.filter((name) => !config[name]).map((name) => `${name} must be set when ${reason}`);
  return [
    ...(config.APP_TYPE === 'host' ? need(['HOST_DOMAIN', 'HOST_ADMIN_KEY'], 'APP_TYPE=host') : []),
    ...sets.flatMap((names) => {
      const given = names.find((name) => config[name]);
      return given ? need(names, `${given} is`) : [];
    }),
  ];
}

/** An empty value is unset, and `NAME_FILE` names a file that holds the value. */
function read(env: Environment, name: string): string | undefined {
  const file = env[`${name}_FILE`];
  if (!file) return env[name] || undefined;
  if (env[name]) throw new Error(`Set ${name} or ${name}_FILE, not both`);
  try {
    return readFileSync(file, 'utf8').trim() || undefined;
  } catch (cause) {
    throw new Error(`${name}_FILE must name a readable file, and ${file} is not one`, { cause });
  }
}

export function parseConfig(env: Environment): Config {
  const given = Object.keys(variables.shape).map((name) => [name, read(env, name)]);
  const { data, error } = variables.safeParse(Object.fromEntries(given));
  const faults = error
    ? error.issues.map((issue) => `${issue.path.join('.')} ${issue.message}`)
    : [
        ...missingCompanions(data),
        ...misnamedClusters(data),
        ...(data.NODE_ENV === 'production' ? weakSecrets(data) : []),
      ];
  if (!data || faults.length > 0) throw new Error(`Bad configuration: ${faults.join('; ')}`);
  return data;
}

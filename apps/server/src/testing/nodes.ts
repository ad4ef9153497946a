import { randomBytes } from 'node:crypto';
import pg from 'pg';
import { inject, onTestFinished } from 'vitest';
import { type RunningNode, startNode } from '../node.ts';
import { parseConfig } from '../platform/config.ts';
import type { Outbound } from '../platform/outbound.ts';

type Env = Record<string, string>;

export const OPERATOR_KEY = 'an-operator-key-only-for-these-tests';

export interface TestNode extends RunningNode {
  /** Pass it to `ownNode` for a second node of the same deployment. */
  env: Env;
}

/** No test may reach a name that it has not set up. */
const nowhere: Outbound = { resolve: async () => [], mayReach: () => false };

/** Settings for a deployment in host mode, with an empty database of its own. */
export async function freshEnv(): Promise<Env> {
  const services = inject('services');
  const name = `test_${randomBytes(6).toString('hex')}`;
  const client = new pg.Client(inject('superuser'));
  await client.connect();
  await client.query(`create database ${name} owner ${services.DB_USER}`);
  await client.end();
  return {
    ...services,
    DB_NAME: name,
    DB_POOL_SIZE: '8',
    APP_TYPE: 'host',
    HOST_DOMAIN: 'localhost',
    HOST_ADMIN_KEY: OPERATOR_KEY,
    JWT_SECRET: randomBytes(32).toString('hex'),
    PORT: '0',
    BIND_ADDRESS: '127.0.0.1',
    LOG_LEVEL: process.env.LOG_LEVEL ?? 'error',
  };
}

async function start(env: Env, outbound: Outbound): Promise<TestNode> {
  return { ...(await startNode(parseConfig(env), outbound)), env };
}

let shared: Promise<TestNode> | undefined;

/** The node that most tests use, each with a tenant of its own. */
export function sharedNode(): Promise<TestNode> {
  shared ??= freshEnv().then((env) => start(env, nowhere));
  return shared;
}

/**
 * A node with other settings, which stops with the test. Unless `settings` names a database, it has
 * one of its own, so that no other node takes its jobs.
 */
export async function ownNode(settings: Env = {}, outbound: Outbound = nowhere): Promise<TestNode> {
  const node = await start(
    settings.DB_NAME ? settings : { ...(await freshEnv()), ...settings },
    outbound,
  );
  onTestFinished(() => node.stop());
  return node;
}

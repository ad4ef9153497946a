import {
  type CommandBody,
  type CommandName,
  type CommandReply,
  commands,
  type Failure,
  rates,
} from '@rookery/protocol';
import type { z } from 'zod';
import { parse, toApiError } from '../failures.ts';
import type { Platform } from '../platform.ts';
import type { Connection } from './connection.ts';
import type { Realtime } from './realtime.ts';
import type { Subscription } from './subscription.ts';

/** A socket outlives changes of role, so a command that needs one must read it afresh. */
export interface Caller {
  platform: Platform;
  realtime: Realtime;
  tenantId: number;
  connection: Connection;
  subscription: Subscription;
}

export type Commands = {
  [C in CommandName]?: (caller: Caller, body: CommandBody<C>) => Promise<CommandReply<C>>;
};

const schemas: { [C in CommandName]: { body: z.ZodType<CommandBody<C>> } } = commands;

export function isCommand(name: unknown): name is CommandName {
  return typeof name === 'string' && Object.hasOwn(commands, name);
}

/** Counts a command towards its sender's rate of requests, and throws past that rate. */
export function countRequest({ platform, tenantId, connection }: Caller): Promise<void> {
  return platform.rateLimits.spend(rates.requestsPerUser, `${tenantId}:${connection.userId}`);
}

/** Resolves to the acknowledgement: what the HTTP twin of the command would answer. */
export async function runCommand<C extends CommandName>(
  handlers: Commands,
  caller: Caller,
  name: C,
  payload: unknown,
): Promise<CommandReply<C> | Failure | undefined> {
  try {
    return await handlers[name]?.(caller, parse(schemas[name].body, payload ?? {}));
  } catch (error) {
    const log = caller.platform.log.child({ tenantId: caller.tenantId, command: name });
    return toApiError(error, log).toFailure();
  }
}

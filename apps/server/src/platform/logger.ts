import { type Logger, pino } from 'pino';
import type { Config } from './config.ts';

/** Names and stacks only: a driver's error carries the values of the row that it refused. */
function describe(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  return {
    type: error.name,
    message: error.message,
    code: 'code' in error ? error.code : undefined,
    stack: error.stack,
    cause: error.cause === undefined ? undefined : describe(error.cause),
  };
}

export function createLogger(config: Config): Logger {
  return pino({ level: config.LOG_LEVEL, serializers: { err: describe } });
}

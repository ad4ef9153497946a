import { ApiError, fieldFaults, limits } from '@rookery/protocol';
import type { BaseLogger } from 'pino';
import type { z } from 'zod';
import { refusal } from './wording.ts';

function missingOrDefault(issue: z.core.$ZodRawIssue): string | undefined {
  return issue.code === 'invalid_type' && issue.input === undefined
    ? fieldFaults.required
    : undefined;
}

export function tenantGone(): ApiError {
  return refusal('tenant.gone');
}

export function isTenantGone(error: unknown): boolean {
  return error instanceof ApiError && error.code === 'UNKNOWN_TENANT';
}

export function overloaded(): ApiError {
  return refusal('node.overloaded').retryingAfter(1);
}

/** Parses outside input, or refuses it by naming the field and what was expected. */
export function parse<T>(schema: z.ZodType<T>, input: unknown): T {
  const result = schema.safeParse(input, { error: missingOrDefault });
  if (result.success) return result.data;
  const faults = result.error.issues.slice(0, 3).map(({ path, message }) => {
    const separator = /^(must|is) /.test(message) ? ' ' : ': ';
    return path.length > 0 ? path.join('.') + separator + message : message;
  });
  throw refusal('input.invalid', { faults: faults.join('; ') });
}

/** Fastify and its plugins word these errors themselves. */
const kindOfStatus: Record<number, `request.${'forbidden' | 'notFound' | 'unsupportedBody'}`> = {
  403: 'request.forbidden',
  404: 'request.notFound',
  415: 'request.unsupportedBody',
};

/** What the caller is told. The cause of an unforeseen error goes only to the log. */
export function toApiError(error: unknown, log: Pick<BaseLogger, 'warn' | 'error'>): ApiError {
  if (error instanceof ApiError) {
    if (error.cause) log.warn({ err: error.cause }, error.message);
    return error;
  }
  if (error instanceof Error && 'statusCode' in error && Number(error.statusCode) < 500) {
    return error.statusCode === 413
      ? refusal('request.tooLarge', { kilobytes: limits.jsonBytes / 1024 })
      : refusal(kindOfStatus[Number(error.statusCode)] ?? 'request.malformed', {
          reason: error.message,
        });
  }
  log.error({ err: error }, 'a request failed');
  return refusal('request.failed');
}

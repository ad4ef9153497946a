import { ApiError, type ErrorCode, limits } from '@rookery/protocol';
import type { BaseLogger } from 'pino';
import type { z } from 'zod';

function missingOrDefault(issue: z.core.$ZodRawIssue): string | undefined {
  return issue.code === 'invalid_type' && issue.input === undefined ? 'is required' : undefined;
}

export function invalid(message: string): ApiError {
  return new ApiError('INVALID_INPUT', message);
}

export function forbidden(message: string): ApiError {
  return new ApiError('FORBIDDEN', message);
}

export function tenantGone(): ApiError {
  return new ApiError('UNKNOWN_TENANT', 'This workspace no longer exists.');
}

export function isTenantGone(error: unknown): boolean {
  return error instanceof ApiError && error.code === 'UNKNOWN_TENANT';
}

export function overloaded(): ApiError {
  return new ApiError('OVERLOADED', 'The server is too busy just now. Try again.', 1);
}

/** Parses outside input, or refuses it by naming the field and what was expected. */
export function parse<T>(schema: z.ZodType<T>, input: unknown): T {
  const result = schema.safeParse(input, { error: missingOrDefault });
  if (result.success) return result.data;
  const faults = result.error.issues.slice(0, 3).map(({ path, message }) => {
    const separator = /^(must|is) /.test(message) ? ' ' : ': ';
    return path.length > 0 ? path.join('.') + separator + message : message;
  });
  throw invalid(faults.join('; '));
}

const codeOfStatus: Record<number, ErrorCode> = {
  403: 'FORBIDDEN',
  404: 'NOT_FOUND',
  415: 'UNSUPPORTED_MEDIA_TYPE',
};

/** What the caller is told. The cause of an unforeseen error goes only to the log. */
export function toApiError(error: unknown, log: Pick<BaseLogger, 'warn' | 'error'>): ApiError {
  if (error instanceof ApiError) {
    if (error.cause) log.warn({ err: error.cause }, error.message);
    return error;
  }
  if (error instanceof Error && 'statusCode' in error && Number(error.statusCode) < 500) {
    return error.statusCode === 413
      ? new ApiError('TOO_LARGE', `A request can be at most ${limits.jsonBytes / 1024} KB.`)
      : new ApiError(codeOfStatus[Number(error.statusCode)] ?? 'INVALID_INPUT', error.message);
  }
  log.error({ err: error }, 'a request failed');
  return new ApiError('INTERNAL', 'Something went wrong on our side.');
}

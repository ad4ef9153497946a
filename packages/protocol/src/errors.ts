/** Every failure's stable code, with its HTTP status. */
export const errorStatus = {
  INVALID_INPUT: 400,
  UNREADABLE_FILE: 400,
  AMBIGUOUS_DATES: 400,
  UNAUTHENTICATED: 401,
  WRONG_CREDENTIALS: 401,
  SESSION_DISPLACED: 401,
  FORBIDDEN: 403,
  FOREIGN_ORIGIN: 403,
  PASSWORD_CHANGE_REQUIRED: 403,
  ACCOUNT_SUSPENDED: 403,
  TENANT_SUSPENDED: 403,
  PLAN_REQUIRED: 403,
  QUOTA_EXCEEDED: 403,
  READ_ONLY: 403,
  SAFEGUARDING: 403,
  NOT_FOUND: 404,
  UNKNOWN_TENANT: 404,
  CONFLICT: 409,
  EDIT_CONFLICT: 409,
  LINK_EXPIRED: 410,
  TOO_LARGE: 413,
  UNSUPPORTED_MEDIA_TYPE: 415,
  RATE_LIMITED: 429,
  INTERNAL: 500,
  UNAVAILABLE: 503,
  STORAGE_UNAVAILABLE: 503,
  OVERLOADED: 503,
} as const;

export type ErrorCode = keyof typeof errorStatus;

export interface Failure {
  error: { code: ErrorCode; message: string; retryAfter?: number };
}

/** A refusal that the caller may be told about. The server throws it and the client rethrows it. */
export class ApiError extends Error {
  override readonly name = 'ApiError';
  readonly code: ErrorCode;
  /** Seconds after which the same request may succeed. */
  readonly retryAfter: number | undefined;

  constructor(code: ErrorCode, message: string, retryAfter?: number) {
    super(message);
    this.code = code;
    this.retryAfter = retryAfter;
  }

  get status(): number {
    return errorStatus[this.code];
  }

  static from({ error }: Failure): ApiError {
    return new ApiError(error.code, error.message, error.retryAfter);
  }

  toFailure(): Failure {
    return { error: { code: this.code, message: this.message, retryAfter: this.retryAfter } };
  }
}

export function isFailure(reply: unknown): reply is Failure {
  if (typeof reply !== 'object' || reply === null || !('error' in reply)) return false;
  return typeof reply.error === 'object' && reply.error !== null && 'code' in reply.error;
}

import { ApiError, isFailure, type ReplyOf, type RequestOf, type Route } from '@rookery/protocol';

export interface ApiOptions {
  /** The tenant's origin. A browser leaves it out. */
  url?: string;
  /** The bearer token. A browser leaves it out and sends its cookie. */
  token?: string;
  headers?: Record<string, string>;
  fetch?: typeof fetch;
}

interface CallOptions {
  signal?: AbortSignal;
}

type Arguments<R extends Route> =
  Record<string, never> extends RequestOf<R>
    ? [request?: RequestOf<R> & CallOptions]
    : [request: RequestOf<R> & CallOptions];

/** Calls a route. Every failure but the caller's own abort is an `ApiError`. */
export type Api = <R extends Route>(route: R, ...request: Arguments<R>) => Promise<ReplyOf<R>>;

interface AnyRequest extends CallOptions {
  params?: object;
  query?: object;
  body?: unknown;
  file?: File;
}

/** The path and query of a route, for links and for calls that do not answer in JSON. */
export function pathOf(route: Route, { params = {}, query = {} }: AnyRequest = {}): string {
  const values = new Map(Object.entries(params));
  const path = route
    .slice(route.indexOf(' ') + 1)
    .replace(/:(\w+)/g, (_, name: string) => encodeURIComponent(values.get(name)));
  const search = new URLSearchParams(
    Object.entries(query).filter(([, value]) => value !== undefined),
  ).toString();
  return search ? `${path}?${search}` : path;
}

function bodyOf({ body, file }: AnyRequest): string | FormData | undefined {
  if (!file) return body === undefined ? undefined : JSON.stringify(body);
  const form = new FormData();
  form.set('file', file);
  return form;
}

export function unreachable(): ApiError {
  return new ApiError('UNAVAILABLE', 'The server cannot be reached. Check your connection.');
}

export function createApi(options: ApiOptions = {}): Api {
  return async (route: Route, request: AnyRequest = {}) => {
    const body = bodyOf(request);
    try {
      const response = await (options.fetch ?? fetch)(
        (options.url ?? '') + pathOf(route, request),
        {
          method: route.slice(0, route.indexOf(' ')),
          headers: {
            ...(typeof body === 'string' && { 'content-type': 'application/json' }),
            ...(options.token && { authorization: `Bearer ${options.token}` }),
            ...options.headers,
          },
          body,
          signal: request.signal,
        },
      );
      const reply = JSON.parse(await response.text());
      if (response.ok) return reply;
      throw isFailure(reply) ? ApiError.from(reply) : unreachable();
    } catch (error) {
      const abortedByCaller = error instanceof Error && error.name === 'AbortError';
      throw error instanceof ApiError || abortedByCaller ? error : unreachable();
    }
  };
}

/** Whether the same request may succeed later, on this node or another. */
export function isTransient(error: unknown): boolean {
  return error instanceof ApiError && (error.status === 429 || error.status >= 500);
}

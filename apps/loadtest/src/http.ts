import { ApiError, isFailure } from '@rookery/protocol';
import { Agent } from 'undici';

// Not fetch, which spends more on a request than a bare server does.
const agent = new Agent({ headersTimeout: 20_000, bodyTimeout: 20_000 });

export interface Caller {
  /** The tenant's origin. */
  url: string;
  token?: string;
  headers?: Record<string, string>;
}

/** Whether the server has refused something that may succeed if it is repeated. */
export function isPassing(error: unknown): boolean {
  return error instanceof ApiError && (error.status === 429 || error.status >= 500);
}

/** Many system resolvers do not know that names under localhost are loopback. */
export function addressOf({ hostname }: URL): string {
  return /(^|\.)localhost$/.test(hostname) ? '127.0.0.1' : hostname;
}

/** `route` is a method and a path, such as `GET /api/sync`. Rejects unless it succeeds. */
export async function callApi<Reply>(
  { url, token, headers }: Caller,
  route: string,
  body?: object,
): Promise<Reply> {
  const [method = '', path = ''] = route.split(' ');
  const origin = new URL(url);
  const { host } = origin;
  origin.hostname = addressOf(origin);
  const response = await agent.request({
    origin: origin.origin,
    method,
    path,
    headers: {
      host,
      ...(token && { authorization: `Bearer ${token}` }),
      ...(body && { 'content-type': 'application/json' }),
      ...headers,
    },
    body: body && JSON.stringify(body),
  });
  const text = await response.body.text();
  if (response.statusCode < 300) return JSON.parse(text);
  const failure = text.startsWith('{') && JSON.parse(text);
  throw isFailure(failure) ? ApiError.from(failure) : new Error(`${route}: ${response.statusCode}`);
}

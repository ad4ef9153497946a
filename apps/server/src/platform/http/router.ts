import { type Endpoint, endpoints } from '@rookery/protocol';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { parse } from '../failures.ts';
import { refusal } from '../wording.ts';
import type { Authenticator } from './credentials.ts';
import { guard } from './guard.ts';
import { streamIfLong } from './long-reply.ts';
import { documentationOf } from './openapi.ts';
import type { OnNode, Routes, SignedIn } from './route.ts';

type AnyHandler = (call: object) => Promise<unknown>;

/** Left unread in the body, `scope` would turn the deletion of one date into that of a series. */
function refuseMisplaced({ query }: Endpoint, request: FastifyRequest, parsedBody: unknown): void {
  const has = (part: unknown, name: string): boolean => Object.hasOwn(Object(part), name);
  const misplaced = Object.keys(query?.shape ?? {}).find(
    (name) => has(request.body, name) && !has(parsedBody, name) && !has(request.query, name),
  );
  if (misplaced) throw refusal('request.misplacedField', { field: misplaced });
}

function inputOf(endpoint: Endpoint, request: FastifyRequest): object {
  const { params, query, body } = endpoint;
  const input = {
    params: params && parse(params, request.params),
    query: query && parse(query, request.query),
    body: body && parse(body, request.body ?? {}),
  };
  if (request.body) refuseMisplaced(endpoint, request, input.body);
  return input;
}

/** Serves every endpoint of the protocol, and refuses to start if one has no handler. */
export function addRoutes(
  app: FastifyInstance,
  routes: Routes,
  { platform, realtime }: Pick<OnNode, 'platform' | 'realtime'>,
  authenticator: Authenticator,
): void {
  // `Routes` has tied each handler to its endpoint's types. `guard` and `inputOf` uphold them.
  const handlers = routes as Record<string, AnyHandler | undefined>;
  const scopes = new WeakMap<FastifyRequest, { scope: OnNode | SignedIn; isLate: boolean }>();

  for (const [route, endpoint] of Object.entries<Endpoint>(endpoints)) {
    const [method = '', url = ''] = route.split(' ');
    const handler = handlers[route];
    if (!handler) throw new Error(`No feature serves ${route}`);
    app.route({
      method,
      url,
      schema: documentationOf(url, endpoint),
      async onRequest(request, reply) {
        reply.header('cache-control', 'no-store');
        const node = { platform, realtime, request, reply };
        const scope = await guard(endpoint, node, authenticator);
        scopes.set(request, { scope, isLate: !request.raw.complete });
      },
      async handler(request, reply) {
        const { scope, isLate } = scopes.get(request) ?? {};
        // A file has yet to be read, so `withFile` checks after that.
        if (isLate && !endpoint.file && scope && 'recheck' in scope) await scope.recheck();
        return streamIfLong(reply, await handler({ ...scope, ...inputOf(endpoint, request) }));
      },
    });
  }
}

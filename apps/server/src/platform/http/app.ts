import { randomUUID } from 'node:crypto';
import cookie from '@fastify/cookie';
import helmet from '@fastify/helmet';
import multipart from '@fastify/multipart';
import { limits } from '@rookery/protocol';
import Fastify, {
  type FastifyBaseLogger,
  type FastifyInstance,
  type FastifyReply,
  type FastifyRequest,
  LogController,
} from 'fastify';
import { toApiError } from '../failures.ts';
import type { Platform } from '../platform.ts';
import { refusal } from '../wording.ts';
import { documentApi } from './openapi.ts';
import { shedOverload } from './overload.ts';

/** Where the Firebase web SDK registers a browser. */
const FIREBASE_ORIGINS = [
  'https://firebaseinstallations.googleapis.com',
  'https://fcmregistrations.googleapis.com',
];

const contentSecurityPolicy = {
  useDefaults: false,
  directives: {
    'default-src': ["'self'"],
    'object-src': ["'none'"],
    'base-uri': ["'none'"],
    'form-action': ["'self'"],
    'frame-ancestors': ["'none'"],
  },
};

const utf8 = new TextDecoder('utf-8', { fatal: true });

async function parseJson(_: FastifyRequest, body: Buffer): Promise<unknown> {
  try {
    return body.length === 0 ? undefined : JSON.parse(utf8.decode(body));
  } catch {
    throw refusal('request.notUtf8Json');
  }
}

function refuse(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
  const failure = toApiError(error, request.log);
  if (failure.retryAfter) reply.header('retry-after', failure.retryAfter);
  reply.code(failure.status).type('application/json; charset=utf-8').send(failure.toFailure());
}

/** The route's pattern stands for the URL, which can hold a token or the words of a search. */
function logRequest(request: FastifyRequest, reply: FastifyReply, done: () => void): void {
  const route = request.routeOptions.url;
  const ms = Math.round(reply.elapsedTime);
  const level = route === '/api/health' || route === '/metrics' ? 'debug' : 'info';
  request.log[level]({ method: request.method, route, status: reply.statusCode, ms }, 'request');
  done();
}

/** Fastify with what every route shares: headers, parsing, logs and the shape of a failure. */
export async function createApp(platform: Platform): Promise<FastifyInstance> {
  const { config, log, metrics } = platform;
  const loggerInstance: FastifyBaseLogger = log;
  const app = Fastify({
    loggerInstance,
    logController: new LogController({ disableRequestLogging: true }),
    genReqId: () => randomUUID(),
    trustProxy: config.TRUST_PROXY,
    bodyLimit: limits.jsonBytes,
    requestTimeout: limits.requestMinutes * 60_000,
    routerOptions: { maxParamLength: 512 },
    return503OnClosing: false,
    frameworkErrors: refuse,
  });
  app.setErrorHandler(refuse);
  app.addHook('onResponse', logRequest);
  app.addHook('onResponse', (_, { statusCode, elapsedTime }, done) => {
    metrics.requestSeconds.observe({ status: statusCode }, elapsedTime / 1000);
    done();
  });
  shedOverload(app, platform);
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('application/json', { parseAs: 'buffer' }, parseJson);
  const directives = {
    ...contentSecurityPolicy.directives,
    'img-src': [
      "'self'",
      'blob:',
      'data:',
      URL.parse(config.R2_PUBLIC_URL ?? '')?.origin ?? [],
    ].flat(),
    'connect-src': ["'self'", ...(config.FIREBASE_APP_ID ? FIREBASE_ORIGINS : [])],
  };
  await app.register(helmet, {
    contentSecurityPolicy: { ...contentSecurityPolicy, directives },
    // HSTS is for the proxy that terminates TLS to set.
    strictTransportSecurity: false,
  });
  await app.register(cookie, { hook: false });
  await app.register(multipart);
  await documentApi(app);
  return app;
}

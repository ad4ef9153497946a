import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance } from 'fastify';
import type { Platform } from '../platform.ts';
import { ROOT_SLUG } from '../tenant-directory.ts';
import { refusal } from '../wording.ts';

const root = fileURLToPath(new URL('../../../../web/dist', import.meta.url));
const NOT_A_SCREEN = /^\/(api|internal|metrics|socket\.io|assets)(\/|$)|\.\w+$/;
const HOST_PANEL = /^\/host(\/|$)/;

/** Serves the built PWA, and its page for every address that could be one of its screens. */
export async function serveWebApp(app: FastifyInstance, platform: Platform): Promise<void> {
  await app.register(fastifyStatic, {
    root,
    wildcard: false,
    index: false,
    preCompressed: true,
    suppressWarning: true,
    cacheControl: false,
    globIgnore: ['**/*.gz', '**/*.br', 'manifest.webmanifest'],
    setHeaders(reply, path) {
      const hashed = /[\\/]assets[\\/][^\\/]+$/.test(path);
      reply.header('cache-control', hashed ? 'public, max-age=31536000, immutable' : 'no-cache');
    },
  });

  app.setNotFoundHandler(async (request, reply) => {
    const [path = ''] = request.url.split('?');
    if (!['GET', 'HEAD'].includes(request.method) || NOT_A_SCREEN.test(path)) {
      throw refusal('route.notFound');
    }
    const tenant = await platform.tenants.find(request.headers.host);
    const isOperator = platform.config.APP_TYPE === 'host' && tenant?.slug === ROOT_SLUG;
    const found = tenant !== null && (isOperator || !HOST_PANEL.test(path));
    // The page goes out either way, to say in plain words what is missing.
    const page = await readFile(join(root, 'index.html')).catch(() => {
      throw refusal('webApp.notBuilt');
    });
    return reply
      .code(found ? 200 : 404)
      .type('text/html; charset=utf-8')
      .header('cache-control', 'no-cache')
      .send(page);
  });
}

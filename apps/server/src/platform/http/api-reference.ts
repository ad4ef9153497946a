import swaggerUi from '@fastify/swagger-ui';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { stringify } from 'yaml';
import { streamInSlices } from '../slices.ts';

const PREFIX = '/api/docs';

function* yamlPieces({ paths = {}, ...rest }: { paths?: object }): Generator<string> {
  // Each piece would number its anchors anew.
  const options = { aliasDuplicateObjects: false };
  yield `${stringify(rest, options)}paths:\n`;
  for (const [path, operations] of Object.entries(paths)) {
    yield stringify({ [path]: operations }, options).replace(/^(?=.)/gm, '  ');
  }
}

/** Left to itself, the plugin would make the document, and its YAML, in one go. */
async function serveDocument(
  { routeOptions, server }: FastifyRequest,
  reply: FastifyReply,
): Promise<unknown> {
  if (routeOptions.url === `${PREFIX}/json`) return reply.send(await server.apiDocument());
  if (routeOptions.url !== `${PREFIX}/yaml`) return undefined;
  const yaml = streamInSlices(yamlPieces(await server.apiDocument()));
  return reply.type('application/x-yaml').send(yaml);
}

/** The OpenAPI document as pages to browse. Every file of it comes from this node. */
export async function serveApiReference(app: FastifyInstance): Promise<void> {
  await app.register(swaggerUi, {
    routePrefix: PREFIX,
    uiHooks: { preHandler: serveDocument },
    theme: { title: 'Rookery API' },
    uiConfig: { layout: 'BaseLayout', docExpansion: 'none', filter: true, tagsSorter: 'alpha' },
  });
}

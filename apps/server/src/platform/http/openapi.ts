import swagger from '@fastify/swagger';
import { type Endpoint, endpoints, errorStatus } from '@rookery/protocol';
import type { FastifyInstance, FastifySchema } from 'fastify';
import { jsonSchemaTransform } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { forEachInSlices } from '../slices.ts';

declare module 'fastify' {
  interface FastifyInstance {
    /** The OpenAPI document. It is made when it is first asked for, and then kept. */
    apiDocument(): Promise<{ paths?: object }>;
  }
}

const OPENAPI = '3.1.0';

const failure = z.object({
  error: z.object({
    code: z.enum(Object.keys(errorStatus)),
    message: z.string(),
    retryAfter: z.number().optional(),
  }),
});
const fileForm = z.object({ file: z.file() });

function securityOf({ access }: Endpoint): Record<string, string[]>[] {
  if (access === 'anyHost' || access === 'public') return [];
  return [access === 'operator' ? { operatorKey: [] } : { bearer: [] }];
}

export function documentationOf(url: string, endpoint: Endpoint): FastifySchema {
  const { summary, access, plan, params, query, body, file, reply } = endpoint;
  return {
    summary,
    description: `Access: ${access}.${plan ? ` The plan must include ${plan}.` : ''}`,
    tags: [/\w+/.exec(url.replace('/api', ''))?.[0] ?? 'other'],
    security: securityOf(endpoint),
    ...(params && { params }),
    ...(query && { querystring: query }),
    ...(body && { body }),
    ...(file && { body: fileForm, consumes: ['multipart/form-data'] }),
    response: { 200: reply ?? z.unknown(), '4xx': failure, '5xx': failure },
  };
}

/** Route schemas only describe. The router parses input, and replies are typed by the compiler. */
export async function documentApi(app: FastifyInstance): Promise<void> {
  app.setValidatorCompiler(() => () => true);
  app.setSerializerCompiler(() => (reply) => JSON.stringify(reply));
  // Turning the schemas into JSON Schema is most of the work, so that is done ahead, in slices.
  const converted = new Map<string, ReturnType<typeof jsonSchemaTransform>>();
  const convertAll = (): Promise<void> =>
    forEachInSlices(Object.entries<Endpoint>(endpoints), ([route, endpoint]) => {
      const [method = '', url = ''] = route.split(' ');
      const schema = documentationOf(url, endpoint);
      const options = { method, url, handler: () => {} };
      const openapiObject = { openapi: OPENAPI };
      converted.set(route, jsonSchemaTransform({ schema, url, route: options, openapiObject }));
    });
  let converting: Promise<void> | undefined;
  app.decorate('apiDocument', async () => {
    converting ??= convertAll();
    await converting;
    return app.swagger();
  });
  await app.register(swagger, {
    transform: (given) =>
      converted.get(`${given.route.method} ${given.url}`) ?? jsonSchemaTransform(given),
    openapi: {
      openapi: OPENAPI,
      info: { title: 'Rookery', version: '1' },
      components: {
        securitySchemes: {
          bearer: { type: 'http', scheme: 'bearer' },
          operatorKey: { type: 'apiKey', in: 'header', name: 'X-Host-Admin-Key' },
        },
      },
    },
  });
}

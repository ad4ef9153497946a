import swagger from '@fastify/swagger';
import { type Endpoint, errorStatus } from '@rookery/protocol';
import type { FastifyInstance, FastifySchema } from 'fastify';
import { jsonSchemaTransform } from 'fastify-type-provider-zod';
import { z } from 'zod';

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
  await app.register(swagger, {
    transform: jsonSchemaTransform,
    openapi: {
      openapi: '3.1.0',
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

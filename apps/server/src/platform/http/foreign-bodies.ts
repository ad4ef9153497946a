import { type Endpoint, endpoints } from '@rookery/protocol';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { refusal } from '../wording.ts';

const byRoute: Partial<Record<string, Endpoint>> = endpoints;

/** Slack's clients send JSON under any type, or as the `payload` field of a form. */
async function parseForeign(
  { method, routeOptions }: FastifyRequest,
  body: string,
): Promise<unknown> {
  if (byRoute[`${method} ${routeOptions.url}`]?.access !== 'anyHost') {
    throw refusal('request.unsupportedType');
  }
  const form = new URLSearchParams(body);
  const json = body.trimStart().startsWith('{') ? body : form.get('payload');
  try {
    return json === null ? Object.fromEntries(form) : JSON.parse(json);
  } catch {
    throw refusal('request.notJson');
  }
}

/** Routes that other sites call read no cookie, so they alone can safely take forms and plain text. */
export function acceptForeignBodies(app: FastifyInstance): void {
  app.addContentTypeParser('*', { parseAs: 'string' }, parseForeign);
}

import type { FastifyReply } from 'fastify';
import { jsonPieces } from '../json-pieces.ts';
import { streamInSlices } from '../slices.ts';

/** A usual page of history is the longest list that is still sent whole. */
const LONG_LIST = 50;

function hasLongList(body: unknown): body is object {
  if (typeof body !== 'object' || body?.constructor !== Object) return false;
  return Object.values(body).some((value) => Array.isArray(value) && value.length > LONG_LIST);
}

/** Turns a reply that holds a long list into a stream of the same JSON, and leaves any other. */
export function streamIfLong(reply: FastifyReply, body: unknown): unknown {
  if (!hasLongList(body)) return body;
  reply.type('application/json; charset=utf-8');
  return streamInSlices(jsonPieces(body));
}

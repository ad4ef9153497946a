import type { FastifyReply } from 'fastify';
import { streamInSlices } from '../slices.ts';

/** A page of history is the longest list that is still sent whole. */
const LONG_LIST = 200;
const ITEMS_PER_PIECE = 50;

function hasLongList(body: unknown): body is object {
  if (typeof body !== 'object' || body?.constructor !== Object) return false;
  return Object.values(body).some((value) => Array.isArray(value) && value.length > LONG_LIST);
}

function* listPieces(list: unknown[]): Generator<string> {
  yield '[';
  for (let at = 0; at < list.length; at += ITEMS_PER_PIECE) {
    const items = JSON.stringify(list.slice(at, at + ITEMS_PER_PIECE)).slice(1, -1);
    yield at === 0 ? items : `,${items}`;
  }
  yield ']';
}

/** The text of `JSON.stringify(body)`, with each list at the top level in several pieces. */
export function* jsonPieces(body: object): Generator<string> {
  const fields = Object.entries(body).filter(([, value]) => value !== undefined);
  yield '{';
  for (const [at, [name, value]] of fields.entries()) {
    yield `${at === 0 ? '' : ','}${JSON.stringify(name)}:`;
    yield* Array.isArray(value) ? listPieces(value) : [JSON.stringify(value)];
  }
  yield '}';
}

/** Turns a reply that holds a long list into a stream of the same JSON, and leaves any other. */
export function streamIfLong(reply: FastifyReply, body: unknown): unknown {
  if (!hasLongList(body)) return body;
  reply.type('application/json; charset=utf-8');
  return streamInSlices(jsonPieces(body));
}

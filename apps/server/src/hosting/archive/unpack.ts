import { Readable } from 'node:stream';
import { buffer, json } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { isDeepStrictEqual } from 'node:util';
import { createGunzip } from 'node:zlib';
import { extract } from 'tar-stream';
import { migrations } from '../../migrations/index.ts';
import { parse, type SizedStream, sized } from '../../platform/index.ts';
import {
  count,
  directoryEntry,
  emptyTally,
  FORMAT,
  type Manifest,
  manifest,
  type Piece,
  pendingJob,
  VERSION,
} from './pieces.ts';

const MOST_ENTRY_BYTES = 256 * 2 ** 20;
const UPGRADE = 'The archive comes from a newer release of Rookery. Upgrade this one first.';

function damaged(cause: unknown): Error {
  const reason = cause instanceof Error ? cause.message : cause;
  return new Error(`The archive is damaged, or is not Rookery's (${reason}).`, { cause });
}

async function* chunksOf(entry: AsyncIterable<unknown>): AsyncGenerator<unknown> {
  try {
    yield* entry;
  } catch (cause) {
    throw damaged(cause);
  }
}

async function* entriesOf(input: Readable): AsyncGenerator<{ name: string; content: SizedStream }> {
  const tar = extract();
  const reading = pipeline(input, createGunzip(), tar);
  // The same failure ends the loop below.
  reading.catch(() => undefined);
  try {
    for await (const entry of tar) {
      const { name, size } = entry.header;
      if (size > MOST_ENTRY_BYTES) throw new Error(`${name} is too large`);
      yield { name, content: sized(Readable.from(chunksOf(entry), { objectMode: false }), size) };
    }
    await reading;
  } catch (cause) {
    throw damaged(cause);
  }
}

function manifestOf(name: string, bytes: Buffer): Manifest {
  const given = name === 'manifest.json' ? JSON.parse(bytes.toString()) : undefined;
  if (given?.format !== FORMAT) throw new Error("The archive is not Rookery's.");
  if (given.version > VERSION) throw new Error(UPGRADE);
  const parsed = parse(manifest, given);
  const known = new Set(migrations.map((migration) => migration.name));
  if (!known.isSupersetOf(new Set(parsed.migrations))) throw new Error(UPGRADE);
  return parsed;
}

async function pieceOf(name: string, content: SizedStream): Promise<Piece> {
  const path = name.replace(/^(shared|tenants\/\d+)\//, '');
  const [, id, copy] = /^files\/(\d+)\.(\w+)$/.exec(path) ?? [];
  if (copy === 'original' || copy === 'thumbnail') {
    return { kind: 'file', uploadId: Number(id), copy, content };
  }
  const bytes = await buffer(content);
  const lines = (): string[] => bytes.toString().split('\n').filter(Boolean);
  if (path === 'tenant.json') {
    return { kind: 'tenant', tenant: parse(directoryEntry, JSON.parse(bytes.toString())) };
  }
  const [, table] = /^rows\/(\w+)\/\d+\.ndjson$/.exec(path) ?? [];
  if (table) return { kind: 'rows', table, rows: lines() };
  if (/^jobs\/\d+\.ndjson$/.test(path)) {
    return { kind: 'jobs', jobs: lines().map((line) => parse(pendingJob, JSON.parse(line))) };
  }
  throw new Error(`The archive holds ${name}, which is no part of the format.`);
}

/** The manifest comes first. It throws at the end unless the archive was whole, so commit after. */
export async function* unpackArchive(input: Readable): AsyncGenerator<Piece> {
  const tally = emptyTally();
  let isFirst = true;
  let promised: unknown;
  for await (const { name, content } of entriesOf(input)) {
    if (isFirst) yield { kind: 'manifest', manifest: manifestOf(name, await buffer(content)) };
    else if (name === 'end.json') promised = await json(content);
    else {
      const piece = await pieceOf(name, content);
      count(tally, piece);
      yield piece;
    }
    isFirst = false;
  }
  if (!isDeepStrictEqual(promised, tally)) throw new Error('Part of the archive is missing.');
}

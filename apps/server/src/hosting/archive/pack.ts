import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { pack } from 'tar-stream';
import type { SizedStream } from '../../platform/index.ts';
import { count, emptyTally, type Piece, type Tally } from './pieces.ts';

function lines(items: string[]): string {
  return `${items.join('\n')}\n`;
}

/** `folder` is that of the tenant whose turn it is. `serial` keeps the names of batches apart. */
function entryOf(piece: Piece, folder: string, serial: string): [string, string | SizedStream] {
  switch (piece.kind) {
    case 'manifest':
      return ['manifest.json', JSON.stringify(piece.manifest)];
    case 'tenant':
      return [`${folder}/tenant.json`, JSON.stringify(piece.tenant)];
    case 'rows':
      return [`${folder}/rows/${piece.table}/${serial}.ndjson`, lines(piece.rows)];
    case 'jobs':
      return [`${folder}/jobs/${serial}.ndjson`, lines(piece.jobs.map((j) => JSON.stringify(j)))];
    case 'file':
      return [`${folder}/files/${piece.uploadId}.${piece.copy}`, piece.content];
  }
}

/** Writes a gzipped tar, one piece at a time and no faster than `output` takes it. */
export async function packArchive(pieces: AsyncIterable<Piece>, output: Writable): Promise<Tally> {
  const tar = pack();
  const tally = emptyTally();
  const add = (name: string, content: string | SizedStream): Promise<void> =>
    new Promise((resolve, reject) => {
      const header = { name, mode: 0o600 };
      const done = (error?: Error | null): void => (error ? reject(error) : resolve());
      if (typeof content === 'string') tar.entry(header, content, done);
      else pipeline(content, tar.entry({ ...header, size: content.size }, done)).catch(reject);
    });

  async function addAll(): Promise<void> {
    let folder = 'shared';
    let serial = 0;
    for await (const piece of pieces) {
      if (piece.kind === 'tenant') folder = `tenants/${piece.tenant.id}`;
      await add(...entryOf(piece, folder, String(serial++).padStart(6, '0')));
      count(tally, piece);
    }
    await add('end.json', JSON.stringify(tally));
    tar.finalize();
  }

  addAll().catch((error) => tar.destroy(error));
  await pipeline(tar, createGzip({ level: 3 }), output);
  return tally;
}

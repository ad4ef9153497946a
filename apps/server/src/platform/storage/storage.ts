import type { Readable } from 'node:stream';
import { refusal } from '../wording.ts';

/** Bytes that are too many to hold in memory, and how many they are. */
export type SizedStream = Readable & { size: number };

/** The first and the last byte that are wanted. Both must lie within the file. */
export interface ByteRange {
  start: number;
  end: number;
}

/** Files by key. Each call fails with `STORAGE_UNAVAILABLE` when the store cannot be used. */
export interface Storage {
  /** Once this resolves, every node can read the whole file. No node ever reads a part. */
  put(key: string, content: Buffer | SizedStream, type: string): Promise<void>;
  /** Resolves to nothing if there is no such file. The reader may take as long as it likes. */
  get(key: string, range?: ByteRange): Promise<SizedStream | undefined>;
  /** Deleting what is not there succeeds. */
  delete(key: string): Promise<void>;
  /** The keys under a prefix that ends in a slash. Those of one folder come together. */
  list(prefix: string): AsyncIterable<string>;
}

export function sized(stream: Readable, size: number): SizedStream {
  return Object.assign(stream, { size });
}

export function storageFailed(cause: unknown): never {
  throw Object.assign(refusal('storage.unavailable').retryingAfter(5), { cause });
}

import type { Readable } from 'node:stream';
import { refusal } from '../wording.ts';

/** Files by key. Each call fails with `STORAGE_UNAVAILABLE` when the store cannot be used. */
export interface Storage {
  /** Once this resolves, every node can read the whole file. No node ever reads a part. */
  put(key: string, bytes: Buffer, type: string): Promise<void>;
  /** Resolves to nothing if there is no such file. */
  get(key: string): Promise<Readable | undefined>;
  /** Deleting what is not there succeeds. */
  delete(key: string): Promise<void>;
  /** The keys under a prefix that ends in a slash. Those of one folder come together. */
  list(prefix: string): AsyncIterable<string>;
}

export function storageFailed(cause: unknown): never {
  throw Object.assign(refusal('storage.unavailable').retryingAfter(5), { cause });
}

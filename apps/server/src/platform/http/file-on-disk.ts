import { randomUUID } from 'node:crypto';
import { type FileHandle, open, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { storageFailed } from '../storage/storage.ts';
import type { ArrivingFile } from './file-part.ts';
import { FileRoom } from './file-room.ts';
import type { SignedIn } from './route.ts';

export interface FileOnDisk {
  handle: FileHandle;
  size: number;
}

/** The file loses its name at once, so the system frees it even if this process is killed. */
async function openNameless(): Promise<FileHandle> {
  const path = join(tmpdir(), `rookery-${randomUUID()}`);
  const handle = await open(path, 'wx+', 0o600);
  await rm(path);
  return handle;
}

/** Keeps a file that is too large for memory in the temporary folder, until `work` is done. */
export async function onDisk<T>(
  { tenant, recheck }: SignedIn,
  { chunks }: ArrivingFile,
  work: (file: FileOnDisk) => Promise<T>,
): Promise<T> {
  const handle = await openNameless().catch(storageFailed);
  const room = new FileRoom('disk', tenant.id);
  try {
    const size = await room.fill(chunks, {
      keep: (chunk) => handle.appendFile(chunk).catch(storageFailed),
      drop: () => handle.truncate(),
    });
    await recheck();
    return await work({ handle, size });
  } finally {
    room.release();
    await handle.close();
  }
}

import { mkdir, open, readdir, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { type ByteRange, type SizedStream, type Storage, sized, storageFailed } from './storage.ts';

export function folderStorage(folder: string): Storage {
  async function put(path: string, content: Buffer | SizedStream): Promise<void> {
    await mkdir(dirname(path), { recursive: true });
    try {
      await writeFile(`${path}.part`, content, { flush: true, mode: 0o600 });
      await rename(`${path}.part`, path);
    } finally {
      await rm(`${path}.part`, { force: true });
    }
  }

  async function get(path: string, range?: ByteRange): Promise<SizedStream> {
    const size = range ? range.end - range.start + 1 : (await stat(path)).size;
    return sized((await open(path)).createReadStream(range), size);
  }

  async function* list(prefix: string): AsyncGenerator<string> {
    const entries = await readdir(join(folder, prefix), { withFileTypes: true }).catch((error) =>
      error.code === 'ENOENT' ? [] : storageFailed(error),
    );
    for (const entry of entries) {
      if (entry.isDirectory()) yield* list(`${prefix}${entry.name}/`);
      else yield prefix + entry.name;
    }
  }

  return {
    list,
    put: (key, content) => put(join(folder, key), content).catch(storageFailed),
    get: (key, range) =>
      get(join(folder, key), range).catch((error) =>
        error.code === 'ENOENT' ? undefined : storageFailed(error),
      ),
    delete: (key) => rm(join(folder, key), { force: true }).catch(storageFailed),
  };
}

import { mkdir, open, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { type Storage, storageFailed } from './storage.ts';

export function folderStorage(folder: string): Storage {
  async function put(path: string, bytes: Buffer): Promise<void> {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(`${path}.part`, bytes, { flush: true, mode: 0o600 });
    await rename(`${path}.part`, path);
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
    put: (key, bytes) => put(join(folder, key), bytes).catch(storageFailed),
    get: (key) =>
      open(join(folder, key)).then(
        (file) => file.createReadStream(),
        (error) => (error.code === 'ENOENT' ? undefined : storageFailed(error)),
      ),
    delete: (key) => rm(join(folder, key), { force: true }).catch(storageFailed),
  };
}

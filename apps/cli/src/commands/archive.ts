import { once } from 'node:events';
import { createWriteStream, existsSync } from 'node:fs';
import { open, rename, rm } from 'node:fs/promises';
import type { Readable, Writable } from 'node:stream';
import * as server from '@rookery/server';
import { withDeployment } from '../environment.ts';

interface Options {
  data?: string;
  tenant?: string;
  replace?: boolean;
  files: boolean;
  sweep?: boolean;
}

function withPlatform<T>(
  { data }: Options,
  work: (platform: server.Platform) => Promise<T>,
  { create = false } = {},
): Promise<T> {
  return withDeployment({ data, create }, (env) =>
    server.withPlatform(server.parseConfig(env), work),
  );
}

/** The file gets its name only once it is whole, so a failed run never passes for a backup. */
async function writing<T>(file: string, write: (output: Writable) => Promise<T>): Promise<T> {
  if (file === '-') return write(process.stdout);
  if (existsSync(file)) throw new Error(`${file} exists. Remove it, or choose another name.`);
  const draft = `${file}.part`;
  const output = createWriteStream(draft, { mode: 0o600, flush: true });
  await once(output, 'open');
  try {
    const result = await write(output);
    await rename(draft, file);
    return result;
  } finally {
    await rm(draft, { force: true });
  }
}

async function reading(file: string): Promise<Readable> {
  return file === '-' ? process.stdin : (await open(file)).createReadStream();
}

function describe({ tenants, rows, jobs, files }: server.Tally): string {
  return `tenants: ${tenants}, rows: ${rows}, pending jobs: ${jobs}, files: ${files}`;
}

async function archive(
  file: string,
  options: Options,
  write: (
    platform: server.Platform,
    output: Writable,
    options: Options,
  ) => Promise<server.Exported>,
): Promise<void> {
  const written = await withPlatform(options, (platform) =>
    writing(file, (output) => write(platform, output, options)),
  );
  for (const key of written.missingFiles) console.error(`warning: storage has no file ${key}`);
  console.error(`Wrote ${describe(written)}`);
  // A few files can be deleted during the copy, or be lost for good, and must not fail every backup.
  const missing = written.missingFiles.length;
  if (missing > written.files) {
    throw new Error(
      `Storage lacks ${missing} of ${missing + written.files} files, so the archive has every row but not those files. Check that DATA_DIR or the R2_ variables are the nodes' own.`,
    );
  }
}

export function exportTenant(file: string, options: Options): Promise<void> {
  return archive(file, options, (platform, output, { tenant: slug }) =>
    server.exportTenant(platform, output, { slug }),
  );
}

export function backUp(file: string, options: Options): Promise<void> {
  return archive(file, options, server.backUp);
}

export async function importTenant(file: string, options: Options): Promise<void> {
  const input = await reading(file);
  const wanted = { slug: options.tenant, replace: options.replace };
  const tenant = await withPlatform(
    options,
    (platform) => server.importTenant(platform, input, wanted),
    { create: true },
  );
  console.error(`Imported ${tenant.name}. Its people sign in again, with the passwords they had.`);
}

async function sweep(platform: server.Platform): Promise<void> {
  const { files, erasedAt } = await server.sweepStrayFiles(platform);
  const fate = files > 0 ? `. The nodes erase them on ${erasedAt.toISOString().slice(0, 10)}` : '';
  console.error(`Files in storage that the database does not know: ${files}${fate}`);
}

export function sweepFiles(options: Options): Promise<void> {
  return withPlatform(options, async (platform) => {
    await server.prepareDatabase(platform);
    await sweep(platform);
  });
}

export async function restore(file: string, options: Options): Promise<void> {
  const input = await reading(file);
  async function restoreInto(platform: server.Platform): Promise<void> {
    const tally = await server.restore(platform, input);
    console.error(`Restored ${describe(tally)}`);
    if (tally.tenants > 1) console.error('Only a node with APP_TYPE=host serves them all.');
    if (!options.sweep) return;
    // The restore is committed, so a bucket that cannot be listed must not make it look failed.
    await sweep(platform).catch((error) =>
      console.error(
        `warning: run \`rookery sweep-files\`, which failed just now: ${error.message}`,
      ),
    );
  }
  await withPlatform(options, restoreInto, { create: true });
}

// Bundles the `rookery` command into dist/, since Node runs no TypeScript inside node_modules.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { build, type Plugin } from 'rolldown';
import { licencesOf } from './licences.ts';

const root = join(import.meta.dirname, '../..');
const dist = join(root, 'dist');
const { dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** Each runs as a process or a thread of its own. */
const input = {
  cli: 'apps/cli/src/main.ts',
  node: 'apps/server/src/main.ts',
  reader: 'apps/server/src/platform/file-reading/reader-thread.ts',
  s3: 'packages/stack/src/services/s3-server.ts',
  worker: 'apps/loadtest/src/worker.ts',
};

/** How the source names those scripts, and how the bundle does. */
const scripts = [
  ["import.meta.resolve('@rookery/server/main')", 'node.js'],
  ["new URL('reader-thread.ts', import.meta.url)", 'reader.js'],
  ["new URL('s3-server.ts', import.meta.url)", 's3.js'],
  ["new URL('worker.ts', import.meta.url)", 'worker.js'],
] as const;

/** Our modules find files from their own place, and the package keeps those files where they were. */
const keepPlaces: Plugin = {
  name: 'keep-places',
  transform: {
    filter: { id: { exclude: /node_modules/ }, code: 'import.meta' },
    handler(source, id) {
      const place = `new URL(${JSON.stringify(relative(dist, id))}, import.meta.url).href`;
      let code = source;
      for (const [from, to] of scripts) code = code.replace(from, `import.meta.resolve('./${to}')`);
      return code.replaceAll('import.meta.url', place);
    },
  },
};

const { output } = await build({
  cwd: root,
  input,
  platform: 'node',
  // The root's dependencies are those that need their own files or a binary for the machine.
  external: (id) => id.endsWith('.node') || Object.hasOwn(dependencies, id),
  plugins: [keepPlaces],
  transform: { define: { __dirname: 'import.meta.dirname', __filename: 'import.meta.filename' } },
  logLevel: 'silent',
  output: { dir: dist, cleanDir: true, keepNames: true },
});

// Installed under Node 20, argon2 would reject its own binaries and look for a compiler.
const argon2 = dirname(createRequire(join(root, input.node)).resolve('argon2'));
cpSync(join(argon2, 'prebuilds'), join(dist, 'prebuilds'), { recursive: true });

const modules = output.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));
writeFileSync(join(dist, 'LICENSES.txt'), licencesOf(modules));

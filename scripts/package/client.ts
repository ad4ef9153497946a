// Makes packages/client stand alone for packing: JavaScript and types, with the protocol inside.
// npm packs package.json as it finds it, so a packable one stands in until `client.ts restore`.
import { execFileSync } from 'node:child_process';
import { existsSync, globSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { build } from 'rolldown';

const packages = join(import.meta.dirname, '../../packages');
const dist = join(packages, 'client/dist');
const entry = join(packages, 'client/src/index.ts');
const manifest = join(packages, 'client/package.json');
const setAside = `${manifest}.workspace`;

function writeTypes(): void {
  const flags = '--ignoreConfig --declaration --emitDeclarationOnly --noCheck --strict';
  const target = '--target esnext --module nodenext --allowImportingTsExtensions';
  const options = [...`${flags} ${target}`.split(' '), '--rootDir', packages, '--outDir', dist];
  // In one run, tsc may first meet the protocol as a dependency, and then emits nothing for it.
  for (const source of [join(packages, 'protocol/src/index.ts'), entry]) {
    execFileSync('tsc', [...options, source], { stdio: ['ignore', 2, 2] });
  }
  for (const file of globSync(join(dist, '**/*.d.ts'))) {
    const inside = relative(dirname(file), join(dist, 'protocol/src/index.ts'));
    writeFileSync(file, readFileSync(file, 'utf8').replaceAll('@rookery/protocol', inside));
  }
}

async function makePackable(): Promise<void> {
  const read = (path: string): Record<string, object> => JSON.parse(readFileSync(path, 'utf8'));
  const client = read(manifest);
  const needed = {
    ...client.dependencies,
    ...read(join(packages, 'protocol/package.json')).dependencies,
  };
  const dependencies = Object.entries(needed).filter(([name]) => !name.startsWith('@rookery/'));

  await build({
    input: entry,
    platform: 'neutral',
    external: dependencies.map(([name]) => name),
    output: { dir: dist, cleanDir: true },
  });
  writeTypes();

  const packable = {
    ...client,
    private: undefined,
    files: ['dist'],
    exports: { types: './dist/client/src/index.d.ts', default: './dist/index.js' },
    dependencies: Object.fromEntries(dependencies),
  };
  renameSync(manifest, setAside);
  writeFileSync(manifest, JSON.stringify(packable, null, 2));
}

if (existsSync(setAside)) renameSync(setAside, manifest);
if (process.argv[2] !== 'restore') await makePackable();

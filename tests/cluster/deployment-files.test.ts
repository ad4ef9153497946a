import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, globSync, readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { parseConfig } from '@rookery/server';
import { findOrUnpack, repositoryPath } from '@rookery/stack';
import { DCLinter } from 'dclint';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { Metrics } from '../../apps/server/src/platform/metrics.ts';
import { scratchDir } from './support/cluster.ts';

const SCALE = 'docker-compose.scale.yaml';
const SINGLE = 'deploy/docker-compose.single.yaml';
const STACK = 'deploy/stack.yaml';

const dir = await scratchDir();
const root = repositoryPath('');
const read = (path) => readFileSync(join(root, path), 'utf8');
const captured = (text, pattern) => [...new Set([...text.matchAll(pattern)].map(([, it]) => it))];
const yamlOf = (path) => parse(read(path), { merge: true });
const nodeVariables = Object.keys(parseConfig({ JWT_SECRET: 'any' }));

function servicesOf(path) {
  return Object.entries(yamlOf(path).services).map(([name, service]) => {
    const base = service.extends && yamlOf(join(dirname(path), service.extends.file));
    return { name, ...base?.services[service.extends.service], ...service };
  });
}

function schemaFaults(path) {
  const [result] = new DCLinter({ rules: {}, exclude: [] }).lintFiles([path], false);
  return result.messages.filter(({ rule }) => /^(invalid|unknown)-/.test(rule));
}

describe.each([SCALE, SINGLE, STACK])('%s', (path) => {
  const services = servicesOf(path);

  test('follows the Compose schema', () => {
    expect(schemaFaults(join(root, path))).toEqual([]);
  });

  test('pins each image, gives each service a health check and limits, and opens only Caddy', () => {
    for (const service of services) {
      expect(service).toMatchObject({
        image: expect.stringMatching(/:(v?\d+\.\d+|\$\{ROOKERY_VERSION)/),
        healthcheck: { test: expect.any(Array) },
        deploy: { resources: { limits: { cpus: expect.any(String), memory: expect.any(String) } } },
      });
    }
    expect(services.filter(({ ports }) => ports).map(({ name }) => name)).toEqual(['caddy']);
  });

  test('mounts only files that exist', () => {
    for (const file of captured(read(path), /[ "](\.\.?\/[\w./-]+)/g)) {
      if (!file.endsWith('.env'))
        expect(existsSync(join(root, dirname(path), file)), file).toBe(true);
    }
  });

  test('gives the nodes only variables that they read', () => {
    const { environment } = services.find(({ name }) => name === 'app');
    const given = Object.keys(environment).filter((name) => environment[name] !== '');
    expect(nodeVariables).toEqual(
      expect.arrayContaining(given.map((name) => name.replace(/_FILE$/, ''))),
    );
  });
});

test('the schema check notices a misspelt key', async () => {
  const path = join(dir, 'compose.yaml');
  await writeFile(path, read(SCALE).replace('read_only', 'readonly'));
  expect(schemaFaults(path)).toMatchObject([{ rule: 'invalid-schema' }]);
});

// The command reads the file and needs no engine, so it is given none.
const withoutEngine = { PATH: process.env.PATH, DOCKER_HOST: `unix://${dir}/none.sock` };
const hasDocker = spawnSync('docker', ['--version'], { env: withoutEngine }).status === 0;

test.runIf(hasDocker)('`docker stack config` takes the stack, with its secrets as files', () => {
  const required = captured(read(STACK), /\$\{(\w+):\?/g).map((name) => [name, 'given']);
  const env = { ...withoutEngine, ...Object.fromEntries(required) };
  const printed = execFileSync('docker', ['stack', 'config', '-c', STACK], { cwd: root, env });
  const { app } = parse(String(printed)).services;

  expect(app.deploy.update_config.order).toBe('start-first');
  const files = Object.values(app.environment).filter((value) => value.startsWith('/run/secrets/'));
  expect(files.sort()).toEqual(app.secrets.map(({ source }) => `/run/secrets/${source}`).sort());
});

test.each([
  'check config prometheus.yml',
  'check rules --lint-fatal alerts.yml',
  'test rules alerts.test.yml',
])('promtool %s', (line) => {
  const options = { cwd: join(root, 'infra/prometheus'), encoding: 'utf8' };
  const outcome = spawnSync(findOrUnpack('promtool', 'prometheus'), line.split(' '), options);
  expect(outcome.status, outcome.stdout + outcome.stderr).toBe(0);
});

test('each alert links to its own entry in the runbook', () => {
  const rules = yamlOf('infra/prometheus/alerts.yml').groups.flatMap((group) => group.rules);
  expect(captured(read('docs/runbook.md'), /^## (Rookery\w+)$/gm)).toEqual(
    rules.map(({ alert }) => alert),
  );
  for (const { alert, annotations } of rules) {
    expect(annotations.runbook).toBe(`docs/runbook.md#${alert.toLowerCase()}`);
  }
});

test('alerts and dashboard use only metrics that a node has, and the docs list them all', () => {
  const metrics = new Metrics().registry.getMetricsAsArray().map(({ name }) => name);
  const queries = read('infra/prometheus/alerts.yml') + read('infra/grafana/rookery.json');
  const used = captured(queries, /\b(rookery_\w+?)(?:_bucket|_count|_sum)?\b/g);

  expect(metrics).toEqual(expect.arrayContaining(used));
  expect(metrics.filter((name) => !read('docs/monitoring.md').includes(name))).toEqual([]);
});

test('the docs list every variable of a node, of Caddy and of the deployment files', () => {
  const files = ['Caddyfile', ...globSync('infra/caddy/**/*.caddy', { cwd: root }), SCALE, STACK];
  const variables = [
    ...nodeVariables,
    ...captured(files.map(read).join(), /(?:\{\$|\$\{)(\w+)/g),
    ...captured(read('.env.example'), /^(\w+)=/gm),
  ];
  const page = read('docs/configuration.md');
  expect(variables.filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});

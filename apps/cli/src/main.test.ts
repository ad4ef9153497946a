import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const main = fileURLToPath(new URL('main.ts', import.meta.url));
const rookery = (...args) => spawnSync(process.execPath, [main, ...args], { encoding: 'utf8' });

test.each(['start', 'cluster', 'seed', 'migrate', 'load', 'export'])(
  '%s explains itself',
  (command) => {
    const { status, stdout } = rookery(command, '--help');
    expect(stdout).toContain(`Usage: rookery ${command}`);
    expect(status).toBe(0);
  },
);

test.each([
  ['start --port 70000', 'from 1 to 65535'],
  ['cluster --nodes 0', 'from 1 to 64'],
  ['seed --users 2.5', 'a whole number'],
  ['load --url localhost:8080', 'such as http://localhost:8080'],
  ['init --domain https://chat.example.org', 'a host name'],
  ['clutser', 'Did you mean cluster?'],
])('`%s` is refused with what was expected', (line, reason) => {
  expect(rookery(...line.split(' '))).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(reason),
  });
});

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { findChromium } from '../index.ts';

/** A PATH that holds only these shell scripts. */
function machineWith(scripts) {
  const bin = mkdtempSync(join(tmpdir(), 'rookery-bin-'));
  for (const [name, body] of Object.entries({ sudo: 'exec /usr/bin/env "$@"', ...scripts })) {
    writeFileSync(join(bin, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  }
  vi.stubEnv('PATH', bin);
  const said = vi.spyOn(console, 'error').mockReturnValue();
  onTestFinished(() => {
    vi.unstubAllEnvs();
    said.mockRestore();
    rmSync(bin, { recursive: true });
  });
  return { bin, said };
}

test('a program on PATH is used as it is', () => {
  const { bin, said } = machineWith({ 'chromium-browser': '' });
  expect(findChromium()).toBe(join(bin, 'chromium-browser'));
  expect(said).not.toHaveBeenCalled();
});

test('a missing program is announced, then installed after an update', () => {
  const { bin, said } = machineWith({
    'apt-get': 'echo "$*" >> "$PATH/calls"; /bin/cp "$PATH/sudo" "$PATH/chromium"',
  });
  expect(findChromium()).toBe(join(bin, 'chromium'));
  expect(said).toHaveBeenCalledWith(expect.stringContaining('Installing the package chromium'));
  expect(readFileSync(join(bin, 'calls'), 'utf8')).toMatch(/update\n.*install .*chromium\n$/);
});

test('a service that came with the package is switched off', () => {
  const { bin } = machineWith({
    'apt-get': '/bin/cp "$PATH/sudo" "$PATH/chromium"',
    systemctl: 'echo "$*" >> "$PATH/calls"',
  });
  findChromium();
  expect(readFileSync(join(bin, 'calls'), 'utf8')).toContain('disable --now chromium');
});

test('when it cannot be installed, the error says what to do', () => {
  machineWith({ 'apt-get': 'exit 100' });
  expect(findChromium).toThrow('As root, run: apt-get install chromium');
  machineWith({});
  expect(findChromium).toThrow("Install it with this system's package manager");
});

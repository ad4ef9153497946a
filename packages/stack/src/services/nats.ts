import { mkdir, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { freePort, LOOPBACK } from '../ports.ts';
import { localProcess } from '../processes/local-process.ts';
import { answersOk } from '../processes/probes.ts';
import { type Service, startService } from '../processes/service.ts';
import { unpacked } from '../programs/unpack.ts';

/** Debian's NATS with JetStream on disk, for the benchmarks. Its port speaks WebSocket. */
export async function startNats(options: { dir: string }): Promise<Service> {
  const dir = resolve(options.dir);
  const cwd = join(dir, 'nats');
  const [port, monitor] = [await freePort(), await freePort()];
  await mkdir(cwd, { recursive: true });
  await writeFile(
    join(cwd, 'nats.conf'),
    `listen: ${LOOPBACK}:${await freePort()}
http: ${LOOPBACK}:${monitor}
# The generator does not look for pings among the messages.
ping_interval: "1h"
jetstream { store_dir: "." }
websocket { listen: "${LOOPBACK}:${port}", no_tls: true }
`,
  );
  const command = unpacked('nats-server', 'usr/sbin/nats-server');
  return startService({
    name: 'nats',
    port,
    dir,
    launch: localProcess(command, { args: ['--config', 'nats.conf'], cwd }),
    probe: answersOk(monitor, '/healthz'),
    stopSignal: 'SIGKILL',
  });
}

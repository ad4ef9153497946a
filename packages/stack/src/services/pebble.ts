import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { freePort, LOOPBACK } from '../ports.ts';
import { localProcess } from '../processes/local-process.ts';
import { acceptsConnections, type Probe } from '../processes/probes.ts';
import { type Service, startService } from '../processes/service.ts';
import { findOrUnpack } from '../programs/unpack.ts';

export interface NameServer extends Service {
  address: string;
  /** Until this is called for a name, it has the one address 127.0.0.1. */
  addAddresses(host: string, addresses: string[]): Promise<void>;
}

/** A DNS server on loopback, which asks no other. */
export async function startNameServer(dir: string): Promise<NameServer> {
  const [port, control] = [await freePort(), await freePort()];
  const address = `${LOOPBACK}:${port}`;
  const unused = ['http01', 'https01', 'tlsalpn01', 'defaultIPv6'].map((flag) => `-${flag}=`);
  const args = [...unused, `-dns01=${address}`, `-management=${LOOPBACK}:${control}`];
  const launch = localProcess(findOrUnpack('pebble-challtestsrv', 'pebble'), { args, cwd: dir });
  const probe = acceptsConnections(control);
  return Object.assign(await startService({ name: 'dns', port, dir, launch, probe }), {
    address,
    async addAddresses(host: string, addresses: string[]) {
      const body = JSON.stringify({ host, addresses });
      await fetch(`http://${LOOPBACK}:${control}/add-a`, { method: 'POST', body });
    },
  });
}

interface PebbleOptions {
  dir: string;
  nameServer: NameServer;
  /** Where it looks for the answers to its challenges. */
  httpPort: number;
  tlsPort: number;
  /** The files with which it serves its own API. */
  certificate: string;
  privateKey: string;
}

export interface Pebble extends Service {
  directoryUrl: string;
  /** Of the root that it makes at each start. */
  rootUrl: string;
}

/** A real ACME server on loopback, which really checks its challenges. */
export async function startPebble({ dir, nameServer, ...given }: PebbleOptions): Promise<Pebble> {
  const [port, control] = [await freePort(), await freePort()];
  const cwd = join(dir, 'pebble');
  const addresses = {
    listenAddress: `${LOOPBACK}:${port}`,
    managementListenAddress: `${LOOPBACK}:${control}`,
  };
  await mkdir(cwd, { recursive: true });
  await writeFile(join(cwd, 'pebble.json'), JSON.stringify({ pebble: { ...given, ...addresses } }));
  const launch = localProcess(findOrUnpack('pebble', 'pebble'), {
    args: ['-config', 'pebble.json', '-dnsserver', nameServer.address],
    cwd,
    env: { PEBBLE_VA_NOSLEEP: '1', PEBBLE_WFE_NONCEREJECT: '0' },
  });
  const probe: Probe = () => Promise.all([port, control].map((each) => acceptsConnections(each)()));
  return Object.assign(await startService({ name: 'pebble', port, dir, launch, probe }), {
    directoryUrl: `https://${addresses.listenAddress}/dir`,
    rootUrl: `https://${addresses.managementListenAddress}/roots/0`,
  });
}

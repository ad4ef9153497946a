import { existsSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { freePort, LOOPBACK } from '../ports.ts';
import { localProcess } from '../processes/local-process.ts';
import { acceptsConnections } from '../processes/probes.ts';
import { type Service, startService } from '../processes/service.ts';
import { asRoot } from '../programs/install.ts';
import { unpacked } from '../programs/unpack.ts';

const TEMPORARY_FOLDERS = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'];
/** Nchan does not start without this folder. Its own setting for the path is always refused. */
const BUILT_IN_FOLDER = '/var/lib/nginx/body';

function settings(port: number): string {
  return `load_module "${unpacked('libnginx-mod-nchan', 'usr/lib/nginx/modules/ngx_nchan_module.so')}";
daemon off;
pid nginx.pid;
error_log stderr;
worker_processes auto;
events { worker_connections 16384; }
http {
  access_log off;
  ${TEMPORARY_FOLDERS.map((name) => `${name}_temp_path ${name};`).join(' ')}
  nchan_shared_memory_size 512M;
  nchan_message_buffer_length 10000;
  nchan_message_timeout 30s;
  server {
    # With reuseport, the kernel spreads the sockets evenly over the workers.
    listen ${LOOPBACK}:${port} reuseport;
    location = /publish {
      nchan_publisher websocket;
      nchan_channel_id $arg_room;
    }
    location = /subscribe {
      nchan_subscriber websocket;
      nchan_subscriber_first_message newest;
      nchan_channel_id $arg_room;
    }
  }
}
`;
}

/** Debian's nginx with Nchan, for the benchmarks. It keeps messages in memory only. */
export async function startNchan(options: { dir: string }): Promise<Service> {
  const dir = resolve(options.dir);
  const cwd = join(dir, 'nchan');
  const port = await freePort();
  if (!existsSync(BUILT_IN_FOLDER)) asRoot('mkdir', '-p', BUILT_IN_FOLDER);
  await mkdir(cwd, { recursive: true });
  await writeFile(join(cwd, 'nginx.conf'), settings(port));
  // A module fits only the build that it was made for, so an nginx on PATH will not do.
  const command = unpacked('nginx', 'usr/sbin/nginx');
  return startService({
    name: 'nchan',
    port,
    dir,
    launch: localProcess(command, { args: ['-p', cwd, '-c', 'nginx.conf', '-e', 'stderr'], cwd }),
    probe: acceptsConnections(port),
  });
}

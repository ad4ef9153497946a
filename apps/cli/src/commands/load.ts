import { readFile, writeFile } from 'node:fs/promises';
import {
  type Channel,
  channelsOf,
  faultsOf,
  formatReport,
  htmlReport,
  runLoad,
  warningsOf,
} from '@rookery/loadtest';
import type { Scenario } from '@rookery/loadtest/scenarios';
import { findDeployment, findHost } from '../environment.ts';

interface LoadOptions extends Scenario {
  workers?: number;
  html?: string;
  data?: string;
  url?: string;
  seed?: string;
  json?: boolean;
}

function addressOf({ url, data }: LoadOptions): string {
  const address = url ?? findDeployment(data).url;
  if (address) return address;
  throw new Error("Give the deployment's address with --url.");
}

async function readChannels(file: string, url: string): Promise<Channel[]> {
  const text = await readFile(file, 'utf8');
  try {
    return channelsOf(JSON.parse(text), url);
  } catch (cause) {
    throw new Error(`${file} is not the output of \`rookery seed\`.`, { cause });
  }
}

async function seedChannels(options: LoadOptions, url: string): Promise<Channel[]> {
  const { tenants, sockets } = options;
  const { parseConfig, seed } = await import('@rookery/server');
  const config = parseConfig(findHost(options.data));
  console.error(`Adding ${sockets} people`);
  const users = Math.ceil(sockets / tenants);
  return channelsOf(await seed(config, { tenants, users, messages: 0 }), url);
}

export async function load(options: LoadOptions): Promise<void> {
  const url = addressOf(options);
  const channels = await (options.seed
    ? readChannels(options.seed, url)
    : seedChannels(options, url));

  const report = await runLoad({ ...options, channels, onProgress: console.error });
  console.log(options.json ? JSON.stringify(report, null, 2) : formatReport(report));
  if (options.html) await writeFile(options.html, htmlReport(report));
  for (const warning of warningsOf(report)) console.error(`warning: ${warning}`);
  const faults = faultsOf(report);
  if (faults) {
    console.error(`error: ${faults}`);
    process.exitCode = 1;
  }
}

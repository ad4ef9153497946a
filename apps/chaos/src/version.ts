import { fileURLToPath } from 'node:url';
import * as client from '@rookery/client';
import * as server from '@rookery/server';

/** The code that a run starts with: this checkout's, or that of an earlier release. */
export interface Version {
  nodeEntry: string;
  server: Pick<typeof server, 'parseConfig' | 'seed'>;
  client: Pick<typeof client, 'ApiError' | 'connectClient' | 'createApi' | 'isTransient'>;
}

export const currentVersion: Version = {
  nodeEntry: fileURLToPath(import.meta.resolve('@rookery/server/main')),
  server,
  client,
};

// The S3 server's process. It takes an address, a port and a bucket, and stores in its own folder.
import { createRequire } from 'node:module';

// The package has no types, and its own command is missing from what it publishes.
const S3rver: new (options: object) => { run(): Promise<unknown> } = createRequire(import.meta.url)(
  '@20minutes/s3rver',
);

const [address, port, bucket] = process.argv.slice(2);
await new S3rver({
  address,
  port: Number(port),
  directory: process.cwd(),
  silent: true,
  vhostBuckets: false,
  configureBuckets: [{ name: bucket }],
}).run();

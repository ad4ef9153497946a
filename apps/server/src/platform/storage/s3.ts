import { createHash } from 'node:crypto';
import { Readable } from 'node:stream';
import {
  DeleteObjectCommand,
  GetObjectCommand,
  NoSuchKey,
  PutObjectCommand,
  S3Client,
} from '@aws-sdk/client-s3';
import type { Config } from '../config.ts';
import { Slice } from '../slices.ts';
import { type Storage, storageFailed } from './storage.ts';

const BYTES_PER_UPDATE = 256 * 1024;

async function sha256Of(bytes: Buffer): Promise<string> {
  const hash = createHash('sha256');
  const slice = new Slice();
  for (let at = 0; at < bytes.length; at += BYTES_PER_UPDATE) {
    if (slice.isOver) await slice.next();
    hash.update(bytes.subarray(at, at + BYTES_PER_UPDATE));
  }
  return hash.digest('hex');
}

export function s3Storage(config: Config): Storage {
  const Bucket = config.R2_BUCKET;
  const client = new S3Client({
    endpoint: config.R2_ENDPOINT,
    region: 'auto',
    forcePathStyle: true,
    credentials: {
      accessKeyId: config.R2_ACCESS_KEY_ID ?? '',
      secretAccessKey: config.R2_SECRET_ACCESS_KEY ?? '',
    },
    // R2 refuses the checksums that the SDK would otherwise add.
    requestChecksumCalculation: 'WHEN_REQUIRED',
    responseChecksumValidation: 'WHEN_REQUIRED',
    maxAttempts: 2,
    requestHandler: {
      connectionTimeout: 3000,
      socketTimeout: 5000,
      httpAgent: { maxSockets: 500 },
      httpsAgent: { maxSockets: 500 },
    },
  });

  return {
    async put(Key, Body, ContentType) {
      const command = new PutObjectCommand({ Bucket, Key, Body, ContentType });
      const digest = await sha256Of(Body);
      // Without this header, the SDK would hash the whole file at once to sign the request.
      command.middlewareStack.add(
        (next) => (args) => {
          Object.assign(Object(args.request).headers, { 'x-amz-content-sha256': digest });
          return next(args);
        },
        { step: 'build' },
      );
      await client.send(command).catch(storageFailed);
    },
    get: (Key) =>
      client.send(new GetObjectCommand({ Bucket, Key })).then(
        ({ Body }) => (Body instanceof Readable ? Body : undefined),
        (error) => (error instanceof NoSuchKey ? undefined : storageFailed(error)),
      ),
    async delete(Key) {
      await client.send(new DeleteObjectCommand({ Bucket, Key })).catch(storageFailed);
    },
  };
}

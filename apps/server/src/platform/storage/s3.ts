import { createHash } from 'node:crypto';
import { Readable } from 'node:stream';
import {
  DeleteObjectCommand,
  GetObjectCommand,
  ListObjectsCommand,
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

/** S3 takes `/bucket` as well as the SDK's `/bucket/`, whose signature the local server misjudges. */
function withoutTrailingSlash(command: ListObjectsCommand): ListObjectsCommand {
  command.middlewareStack.add(
    (next) => (args) => {
      const { request } = args;
      if (request instanceof Object && 'path' in request) {
        request.path = String(request.path).replace(/\/$/, '');
      }
      return next(args);
    },
    { step: 'build' },
  );
  return command;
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
    // The first version of the call is the one that every store can page through.
    async *list(Prefix) {
      let Marker: string | undefined;
      do {
        const { Contents = [], IsTruncated } = await client
          .send(withoutTrailingSlash(new ListObjectsCommand({ Bucket, Prefix, Marker })))
          .catch(storageFailed);
        const keys = Contents.flatMap(({ Key }) => Key ?? []);
        yield* keys;
        Marker = IsTruncated ? keys.at(-1) : undefined;
      } while (Marker);
    },
  };
}

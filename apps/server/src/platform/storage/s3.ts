import { createHash } from 'node:crypto';
import { IncomingMessage } from 'node:http';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import {
  DeleteObjectCommand,
  GetObjectCommand,
  type GetObjectCommandOutput,
  ListObjectsCommand,
  NoSuchKey,
  PutObjectCommand,
  S3Client,
} from '@aws-sdk/client-s3';
import type { Config } from '../config.ts';
import { Slice } from '../slices.ts';
import { type SizedStream, type Storage, sized, storageFailed } from './storage.ts';

const BYTES_PER_UPDATE = 256 * 1024;
/** A stream cannot be sent a second time, so a small one is read first. */
const MOST_BUFFERED_BYTES = 1024 * 1024;
const SILENCE_MS = 5000;
/** A store may take a while over a large file that has arrived. */
const SILENCE_IN_STREAM_MS = 60_000;
/** Each download holds one for as long as it lasts, and so does a video that is paused. */
const MOST_SOCKETS = 5000;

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

/** Without this header, the SDK would hash the whole file at once to sign the request. */
function signedWith(digest: string, command: PutObjectCommand): PutObjectCommand {
  command.middlewareStack.add(
    (next) => (args) => {
      Object.assign(Object(args.request).headers, { 'x-amz-content-sha256': digest });
      return next(args);
    },
    { step: 'build' },
  );
  return command;
}

/**
 * A socket also falls silent when its reader is slow, and the SDK would take that for a failure of
 * the store. Here silence counts only while the reader is waiting.
 */
function atReadersPace(body: IncomingMessage, size: number): SizedStream {
  if (!body.complete) body.socket.setTimeout(0);
  const watch = (): NodeJS.Timeout =>
    setTimeout(() => body.destroy(new Error('Storage stopped sending.')), SILENCE_IN_STREAM_MS);

  async function* chunks(): AsyncGenerator<Buffer> {
    let silence = watch();
    let left = size;
    try {
      for await (const chunk of body) {
        clearTimeout(silence);
        // The local server answers a range that ends at byte 0 with the whole file.
        yield chunk.subarray(0, left);
        left -= chunk.length;
        if (left < 0) return;
        silence = watch();
      }
    } finally {
      clearTimeout(silence);
    }
  }
  const stream = Readable.from(chunks(), { objectMode: false });
  return sized(stream, size).once('close', () => body.destroy());
}

function connect(config: Config, socketTimeout: number): S3Client {
  return new S3Client({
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
      socketTimeout,
      httpAgent: { maxSockets: MOST_SOCKETS },
      httpsAgent: { maxSockets: MOST_SOCKETS },
    },
  });
}

export function s3Storage(config: Config): Storage {
  const Bucket = config.R2_BUCKET;
  const client = connect(config, SILENCE_MS);
  const patientClient = connect(config, SILENCE_IN_STREAM_MS);

  async function putStream(Key: string, Body: SizedStream, ContentType: string): Promise<void> {
    const broken = new AbortController();
    Body.once('error', (error) => broken.abort(error));
    const command = new PutObjectCommand({
      Bucket,
      Key,
      Body,
      ContentType,
      ContentLength: Body.size,
    });
    await patientClient.send(signedWith('UNSIGNED-PAYLOAD', command), {
      abortSignal: broken.signal,
    });
  }

  async function put(
    Key: string,
    content: Buffer | SizedStream,
    ContentType: string,
  ): Promise<void> {
    const isStream = content instanceof Readable;
    if (isStream && content.size > MOST_BUFFERED_BYTES) return putStream(Key, content, ContentType);
    const Body = isStream ? await buffer(content) : content;
    const command = new PutObjectCommand({ Bucket, Key, Body, ContentType });
    await client.send(signedWith(await sha256Of(Body), command));
  }

  return {
    put: (key, content, type) => put(key, content, type).catch(storageFailed),
    async get(Key, range) {
      const Range = range && `bytes=${range.start}-${range.end}`;
      const { Body, ContentLength = 0 } = await client
        .send(new GetObjectCommand({ Bucket, Key, Range }))
        .catch(
          (error): Partial<GetObjectCommandOutput> =>
            error instanceof NoSuchKey ? {} : storageFailed(error),
        );
      const size = range ? range.end - range.start + 1 : ContentLength;
      return Body instanceof IncomingMessage ? atReadersPace(Body, size) : undefined;
    },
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

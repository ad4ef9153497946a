import { equal, ok } from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readlinkSync } from 'node:fs';
import { type ClientRequest, type IncomingMessage, request } from 'node:http';
import { json } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { limits, type ReplyOf } from '@rookery/protocol';
import { loopbackAgent } from '@rookery/stack';
import { type Caller, callApi } from '../../http.ts';
import type { BenchCase } from '../bench-case.ts';
import { startProduct } from '../contenders.ts';
import { residentKbOf, untilAtRest } from '../usage.ts';

const AT_ONCE = 10;
const MB = 2 ** 20;
const OPENING = '--edge\r\ncontent-disposition: form-data; name="file"; filename="a.mp4"\r\n\r\n';
const CLOSING = '\r\n--edge--';
/** The start of an MP4 whose last box runs to the end of the file. */
const MP4 = '\0\0\0\x10ftypisom\0\0\0\0\0\0\0\0mdat';

function* formOf(size: number): Generator<string | Buffer> {
  const noise = randomBytes(MB);
  yield OPENING + MP4;
  for (let left = size - MP4.length; left > 0; left -= MB) yield noise.subarray(0, left);
  yield CLOSING;
}

function open({ url, token }: Caller, path: string, size?: number): ClientRequest {
  const form = size && {
    'content-type': 'multipart/form-data; boundary=edge',
    'content-length': OPENING.length + size + CLOSING.length,
  };
  const headers = { authorization: `Bearer ${token}`, ...form };
  return request(url + path, { method: form ? 'POST' : 'GET', headers, agent: loopbackAgent });
}

async function answerTo(sending: ClientRequest): Promise<IncomingMessage> {
  const [response] = await once(sending, 'response');
  return response;
}

async function upload(caller: Caller, size: number): Promise<string> {
  const sending = open(caller, '/api/uploads', size);
  const [response] = await Promise.all([answerTo(sending), pipeline(formOf(size), sending)]);
  const reply = Object(await json(response));
  equal(reply.upload?.size, size, JSON.stringify(reply));
  return reply.upload.url;
}

async function download(caller: Caller, path: string, size: number): Promise<void> {
  let received = 0;
  for await (const chunk of await answerTo(open(caller, path).end())) received += chunk.length;
  equal(received, size);
}

async function requireRefusalUnread(caller: Caller): Promise<void> {
  const sending = open(caller, '/api/uploads', limits.videoBytes + MB);
  sending.flushHeaders();
  equal((await answerTo(sending)).statusCode, 413);
  sending.destroy();
}

function temporaryFilesOf({ pid }: { pid: number }): string[] {
  const folder = `/proc/${pid}/fd`;
  return readdirSync(folder)
    .map((fd) => readlinkSync(`${folder}/${fd}`))
    .filter((path) => /\/rookery-[\w-]+ \(deleted\)$/.test(path));
}

/** A process keeps memory that it has once had, so each measurement starts a new one. */
export const largeUploads: BenchCase = {
  name: 'large-uploads',
  about: 'Ten videos of 200 MB at once, to S3 and back, on a new node',
  targets: { 'RSS added (MB)': { atMost: 100, absolute: true } },
  plan: { rounds: 1, warmUp: false },
  async prepare(bench) {
    const { server, channels } = await startProduct(bench, { tenants: 1, users: AT_ONCE });
    const people = channels.flatMap(({ url, tokens }) => tokens.map((token) => ({ url, token })));
    const [admin] = people;
    ok(admin);
    const size = bench.scaled(limits.videoBytes, 2 * MB);
    const stored = async (): Promise<number> =>
      (await callApi<ReplyOf<'GET /api/usage'>>(admin, 'GET /api/usage')).usage.storageBytes;

    async function requireNothingLeftOfCutOff(caller: Caller): Promise<void> {
      const before = await stored();
      const sending = open(caller, '/api/uploads', size).on('error', () => undefined);
      for (const part of formOf(size).take(2)) sending.write(part);
      await untilAtRest([server]);
      equal(temporaryFilesOf(server).length, 1);
      sending.destroy();
      await untilAtRest([server]);
      equal(temporaryFilesOf(server).length, 0);
      equal(await stored(), before);
    }

    return {
      async product() {
        await server.holdDown();
        await server.start();
        await untilAtRest([server]);
        const emptyKb = residentKbOf(server);
        const addedMb = (): number => (residentKbOf(server, 'VmHWM') - emptyKb) / 1024;
        const startedAt = performance.now();
        const paths = await Promise.all(people.map((person) => upload(person, size)));
        const seconds = (performance.now() - startedAt) / 1000;
        const afterUploads = addedMb();
        await Promise.all(people.map((person, at) => download(person, paths[at] ?? '', size)));
        await requireRefusalUnread(admin);
        await requireNothingLeftOfCutOff(admin);
        return {
          'RSS added (MB)': afterUploads,
          'RSS added, with the downloads (MB)': addedMb(),
          'MB/s stored': (AT_ONCE * size) / MB / seconds,
        };
      },
    };
  },
};

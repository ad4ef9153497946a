import { limits, rates, type Upload } from '@rookery/protocol';
import {
  type ArrivingFile,
  arrivingFile,
  type Call,
  inMemory,
  onDisk,
  refusal,
  sized,
} from '../platform/index.ts';
import { objectKey, toUpload } from './present.ts';
import { addUploadRow, cleanName, storeUpload, typeOf } from './store.ts';
import { blankMetadata } from './video-metadata.ts';

type Uploading = Call<'POST /api/uploads'>;

/** So many of a file's first bytes tell whether it is video or audio. */
const HEAD_BYTES = 4100;

function tooLarge(): ReturnType<typeof refusal> {
  const [megabytes, videoMegabytes] = [limits.uploadBytes / 2 ** 20, limits.videoBytes / 2 ** 20];
  return refusal('upload.tooLarge', { megabytes, videoMegabytes });
}

/** Reads a file's type from its first bytes, and gives the file back whole. */
async function sniff(file: ArrivingFile): Promise<{ type: string; file: ArrivingFile }> {
  const rest = file.chunks[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  while (head.length < HEAD_BYTES) {
    const { done, value } = await rest.next();
    if (done) break;
    head = Buffer.concat([head, value]);
  }
  async function* chunks(): AsyncGenerator<Buffer> {
    yield head;
    yield* { [Symbol.asyncIterator]: () => rest };
  }
  return { type: await typeOf(head), file: { ...file, chunks: chunks() } };
}

function storeRecording(call: Uploading, file: ArrivingFile, sentType: string): Promise<Upload> {
  const { milliseconds } = call.query;
  const waveform = call.query.waveform?.split(',').map(Number) ?? [];
  const voice = milliseconds ? { milliseconds, waveform } : undefined;
  // Browsers record sound in the containers of video, and the first bytes do not tell them apart.
  const type = voice ? sentType.replace(/^video/, 'audio') : sentType;
  return onDisk(call, file, async ({ handle, size }) => {
    await blankMetadata({ handle, size });
    const name = cleanName(file.name);
    const row = await addUploadRow(call, { userId: call.actor.userId, name, type, size, voice });
    const content = sized(handle.createReadStream({ start: 0 }), size);
    await call.platform.storage
      .put(objectKey(row, 'original'), content, type)
      .finally(() => content.destroy());
    return toUpload(row);
  });
}

/** Video and audio pass through the disk, and all other files through memory. */
export async function receiveUpload(call: Uploading): Promise<Upload> {
  const allowed = { rate: rates.uploadsPerUser, maxBytes: limits.videoBytes, tooLarge };
  const { type, file } = await sniff(await arrivingFile(call, allowed));
  if (/^(video|audio)\//.test(type)) return storeRecording(call, file, type);
  if (call.query.milliseconds) throw refusal('voice.notAudio');
  file.limitTo(limits.uploadBytes);
  return inMemory(call, file, (whole) => storeUpload(call, call.actor.userId, whole));
}

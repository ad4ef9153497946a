import { randomUUID } from 'node:crypto';
import type { Upload } from '@rookery/protocol';
import { fileTypeFromBuffer } from 'file-type';
import { type InTenant, type ReceivedFile, refusal } from '../platform/index.ts';
import { countStorage, requireRoomForFile } from '../workspace/index.ts';
import { preparePicture, THUMBNAIL_TYPE } from './pictures.ts';
import { objectKey, toUpload } from './present.ts';
import { sweepLater } from './sweep.ts';

const LONGEST_NAME = 200;

/** Drops any path, and the characters that hide a name's real ending, keeping that ending. */
function cleanName(given: string): string {
  const name = given
    .toWellFormed()
    .normalize()
    .replace(/[\p{Cc}\p{Bidi_Control}]/gu, '')
    .replace(/^.*[\\/]/s, '')
    .trim();
  return [...name].slice(-LONGEST_NAME).join('') || 'file';
}

function withEndingOf(name: string, type: string): string {
  return `${name.replace(/\.\w{1,5}$/, '')}.${type === 'image/jpeg' ? 'jpg' : type.slice('image/'.length)}`;
}

/** A route passes its call, whose `write` checks the caller's rights once the file has arrived. */
export type UploadScope = Pick<InTenant, 'platform' | 'read' | 'write'>;

interface Options {
  /** Refuses other files, and shrinks the picture to fit a square of this many pixels. */
  pictureWithin?: number;
}

/** Stores a file as `pending`. Unless something claims it within a day, it is swept away. */
export async function storeUpload(
  { platform: { config, storage }, read, write }: UploadScope,
  userId: number,
  file: ReceivedFile,
  { pictureWithin }: Options = {},
): Promise<Upload> {
  if (file.bytes.length === 0) throw refusal('file.empty');
  const sniffed = await fileTypeFromBuffer(file.bytes).catch(() => undefined);
  const sentType = sniffed?.mime ?? 'application/octet-stream';
  const picture = await preparePicture(file.bytes, sentType, pictureWithin);
  if (pictureWithin && !picture) throw refusal('picture.required');
  const { bytes, type } = picture ?? { bytes: file.bytes, type: sentType };
  const name = type === sentType ? cleanName(file.name) : withEndingOf(cleanName(file.name), type);

  const stored = await read((tx) => countStorage(tx, config));
  // The row comes first, so that the sweep finds the file whenever this node dies. Nobody learns
  // its id unless the file has been stored.
  const row = await write(async (tx) => {
    await requireRoomForFile(tx, config, stored, bytes.length);
    sweepLater(tx);
    const { width, height } = picture ?? {};
    return tx.db
      .insertInto('uploads')
      .values({
        id: tx.nextId(),
        userId,
        key: randomUUID(),
        name,
        type,
        size: bytes.length,
        width,
        height,
      })
      .returningAll()
      .executeTakeFirstOrThrow();
  });
  await Promise.all([
    storage.put(objectKey(row, 'original'), bytes, type),
    picture && storage.put(objectKey(row, 'thumbnail'), picture.thumbnail, THUMBNAIL_TYPE),
  ]);
  return toUpload(row);
}

import { randomUUID } from 'node:crypto';
import type { Upload } from '@rookery/protocol';
import { fileTypeFromBuffer } from 'file-type';
import { type InTenant, type ReceivedFile, refusal } from '../platform/index.ts';
import { countStorage, requireRoomForFile } from '../workspace/index.ts';
import { preparePicture, THUMBNAIL_TYPE } from './pictures.ts';
import { objectKey, toUpload, type UploadRow } from './present.ts';
import { sweepLater } from './sweep.ts';

const LONGEST_NAME = 200;

/** Drops any path, and the characters that hide a name's real ending, keeping that ending. */
export function cleanName(given: string): string {
  const name = given
    .toWellFormed()
    .normalize()
    .replace(/[\p{Cc}\p{Bidi_Control}]/gu, '')
    .replace(/^.*[\\/]/s, '')
    .trim();
  return [...name].slice(-LONGEST_NAME).join('') || 'file';
}

export async function typeOf(bytes: Buffer): Promise<string> {
  const sniffed = await fileTypeFromBuffer(bytes).catch(() => undefined);
  return sniffed?.mime ?? 'application/octet-stream';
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

type Described = Pick<UploadRow, 'userId' | 'name' | 'type' | 'size'> &
  Partial<Pick<UploadRow, 'width' | 'height' | 'voice'>>;

/**
 * The row comes before the file, so that the sweep finds the file whenever this node dies. Nobody
 * learns its id unless the file has been stored.
 */
export async function addUploadRow(
  { platform: { config }, read, write }: UploadScope,
  file: Described,
): Promise<UploadRow> {
  const stored = await read((tx) => countStorage(tx, config));
  return write(async (tx) => {
    await requireRoomForFile(tx, config, stored, file.size);
    sweepLater(tx);
    return tx.db
      .insertInto('uploads')
      .values({ ...file, id: tx.nextId(), key: randomUUID() })
      .returningAll()
      .executeTakeFirstOrThrow();
  });
}

/** Stores a file as `pending`. Unless something claims it within a day, it is swept away. */
export async function storeUpload(
  scope: UploadScope,
  userId: number,
  file: ReceivedFile,
  { pictureWithin }: Options = {},
): Promise<Upload> {
  if (file.bytes.length === 0) throw refusal('file.empty');
  const sentType = await typeOf(file.bytes);
  const prepared = await preparePicture(file.bytes, sentType, pictureWithin);
  if (pictureWithin && !prepared) throw refusal('picture.required');
  const { bytes = file.bytes, type = sentType, width, height, thumbnail } = prepared ?? {};
  const name = type === sentType ? cleanName(file.name) : withEndingOf(cleanName(file.name), type);

  const row = await addUploadRow(scope, { userId, name, type, size: bytes.length, width, height });
  const { storage } = scope.platform;
  await Promise.all([
    storage.put(objectKey(row, 'original'), bytes, type),
    thumbnail && storage.put(objectKey(row, 'thumbnail'), thumbnail, THUMBNAIL_TYPE),
  ]);
  return toUpload(row);
}

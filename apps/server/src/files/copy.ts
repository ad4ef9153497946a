import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import { anyOf, refusal } from '../platform/index.ts';
import { countStorage, requireRoomForFile } from '../workspace/index.ts';
import { THUMBNAIL_TYPE } from './pictures.ts';
import { copiesOf, objectKey } from './present.ts';
import type { UploadScope } from './store.ts';
import { sweepLater } from './sweep.ts';

/**
 * Makes pending copies of a message's files for someone who may see them, and returns their ids in
 * order. A copy has bytes of its own, so that either file can be deleted without the other.
 */
export async function copyUploads(
  { platform: { config, storage }, read, write }: UploadScope,
  userId: number,
  ids: number[],
): Promise<number[]> {
  if (ids.length === 0) return [];
  const stored = await read((tx) => countStorage(tx, config));
  const pairs = await write(async (tx) => {
    const originals = await tx.db
      .selectFrom('uploads')
      .selectAll()
      .where('id', '=', anyOf(ids))
      .where('use', '=', 'message')
      .execute();
    if (originals.length < ids.length) throw refusal('upload.notFound');
    const bytes = originals.reduce((total, { size }) => total + size, 0);
    await requireRoomForFile(tx, config, stored, bytes);
    sweepLater(tx);
    const pairs = originals
      .toSorted((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id))
      .map((original) => ({ original, id: tx.nextId(), key: randomUUID() }));
    for (const { original, id, key } of pairs) {
      await sql`
        insert into uploads
        select (jsonb_populate_record(u, jsonb_build_object(
          'id', ${id}::bigint, 'key', ${key}::text, 'user_id', ${userId}::bigint,
          'use', 'pending', 'message_id', null, 'created_at', now()))).*
        from uploads u where (tenant_id, id) = (${tx.tenantId}, ${original.id})
      `.execute(tx.db);
    }
    return pairs;
  });
  for (const { original, key } of pairs) {
    for (const copy of copiesOf(original)) {
      const content = await storage.get(objectKey(original, copy));
      if (!content) throw refusal('upload.notFound');
      const type = copy === 'thumbnail' ? THUMBNAIL_TYPE : original.type;
      await storage.put(objectKey({ ...original, key }, copy), content, type);
    }
  }
  return pairs.map(({ id }) => id);
}

import type { Upload } from '@rookery/protocol';
import type { Selectable } from 'kysely';
import type { Tables } from '../platform/index.ts';

export type UploadRow = Selectable<Tables['uploads']>;
export type Copy = 'original' | 'thumbnail';

export function uploadUrl(id: number): string {
  return `/api/uploads/${id}`;
}

export const TENANTS_PREFIX = 'tenants/';

export function objectKey(
  { tenantId, key }: Pick<UploadRow, 'tenantId' | 'key'>,
  copy: Copy,
): string {
  return `${TENANTS_PREFIX}${tenantId}/${key}${copy === 'thumbnail' ? '.thumbnail' : ''}`;
}

/** Whose file this is, be it half written. Nothing for a key that `objectKey` would not make. */
export function parseObjectKey(file: string): Pick<UploadRow, 'tenantId' | 'key'> | undefined {
  const [, tenantId, key] =
    /^tenants\/(\d{1,15})\/([\w-]+)(\.thumbnail)?(\.part)?$/.exec(file) ?? [];
  return key ? { tenantId: Number(tenantId), key } : undefined;
}

export function copiesOf({ width }: Pick<UploadRow, 'width'>): Copy[] {
  return width === null ? ['original'] : ['original', 'thumbnail'];
}

export function toUpload({ id, name, type, size, width, height, voice }: UploadRow): Upload {
  const url = uploadUrl(id);
  const picture = width && height ? { width, height, thumbnailUrl: `${url}/thumbnail` } : undefined;
  return { id, url, name, type, size, picture, voice: voice ?? undefined };
}

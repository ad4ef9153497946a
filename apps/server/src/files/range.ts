import type { ByteRange } from '../platform/index.ts';

/**
 * The part of a file that a `Range` header asks for. HTTP lets a server send the whole file
 * instead, which is the answer to several ranges and to a header that makes no sense.
 */
export function rangeOf(
  header: string | undefined,
  size: number,
): ByteRange | 'outside' | undefined {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/i.exec(header ?? '') ?? [];
  if (!first && !last) return undefined;
  if (first && last && Number(last) < Number(first)) return undefined;
  const start = first ? Number(first) : Math.max(0, size - Number(last));
  const end = first && last ? Math.min(Number(last), size - 1) : size - 1;
  return start < size ? { start, end } : 'outside';
}

import type { SignedIn, Tx, WriteTx } from '../platform/index.ts';
import { type Viewer, viewerOf } from './access.ts';

export function readAsViewer<T>(
  { actor, read }: SignedIn,
  work: (tx: Tx, viewer: Viewer) => Promise<T>,
): Promise<T> {
  return read(async (tx) => work(tx, await viewerOf(tx, actor)));
}

export function writeAsViewer<T>(
  { actor, write }: SignedIn,
  work: (tx: WriteTx, viewer: Viewer) => Promise<T>,
): Promise<T> {
  return write(async (tx) => work(tx, await viewerOf(tx, actor)));
}

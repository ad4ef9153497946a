import { tenant } from '@rookery/protocol';
import { z } from 'zod';
import type { Copy } from '../../files/index.ts';
import type { SizedStream } from '../../platform/index.ts';

export const FORMAT = 'rookery-archive';
export const VERSION = 1;

export const manifest = z.object({
  format: z.literal(FORMAT),
  version: z.literal(VERSION),
  holds: z.enum(['tenant', 'deployment']),
  createdAt: z.iso.datetime(),
  /** The schema that the rows were read from. */
  migrations: z.array(z.string()),
});
export type Manifest = z.infer<typeof manifest>;

export const directoryEntry = tenant.extend({ createdAt: z.coerce.date() });
export type DirectoryEntry = z.infer<typeof directoryEntry>;

export const pendingJob = z.object({
  queue: z.string(),
  key: z.string(),
  startAfter: z.coerce.date(),
  data: z.looseObject({}),
});
export type PendingJob = z.infer<typeof pendingJob>;

/** Some rows of a table, each as a JSON object without `tenant_id`. Only Postgres parses them. */
export interface Rows {
  kind: 'rows';
  table: string;
  rows: string[];
}

/** A part of a tenant, which it does not name. Read a file to its end before taking the next piece. */
export type TenantPiece =
  | Rows
  | { kind: 'jobs'; jobs: PendingJob[] }
  | { kind: 'file'; uploadId: number; copy: Copy; content: SizedStream };

/** In an archive, a tenant's pieces follow its entry. Rows before any entry belong to no tenant. */
export type Piece =
  | { kind: 'manifest'; manifest: Manifest }
  | { kind: 'tenant'; tenant: DirectoryEntry }
  | TenantPiece;

export interface Tally {
  tenants: number;
  rows: number;
  jobs: number;
  files: number;
}

export function emptyTally(): Tally {
  return { tenants: 0, rows: 0, jobs: 0, files: 0 };
}

export function count(tally: Tally, piece: Piece): void {
  if (piece.kind === 'tenant') tally.tenants++;
  if (piece.kind === 'rows') tally.rows += piece.rows.length;
  if (piece.kind === 'jobs') tally.jobs += piece.jobs.length;
  if (piece.kind === 'file') tally.files++;
}

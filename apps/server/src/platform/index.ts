export { type Actor, actorsOf, type Credential, signedOut } from './actor.ts';
export { type Audience, byId, type Entry, everyone, serialise } from './changes/entries.ts';
export { NOW_MS } from './changes/functions.ts';
export { GroupCommit } from './changes/group-commit.ts';
export { headOf } from './changes/log-table.ts';
export { pruneLog, pruneLogBefore } from './changes/prune.ts';
export { type DomainEvents, WriteTx } from './changes/write-tx.ts';
export { type Config, parseConfig } from './config.ts';
export { MAIN } from './database/addresses.ts';
export { queryBuilder, type Send } from './database/builder.ts';
export { RUN_ALONE } from './database/call-batcher.ts';
export type { CallFunction } from './database/calls.ts';
export { Cluster } from './database/cluster.ts';
export { Database, type OwnerDb, type Tx } from './database/database.ts';
export type { Migration } from './database/migrate.ts';
export { placementIn, recordPlacement } from './database/placements.ts';
export { sendOn, violates } from './database/pool.ts';
export { storedFunction } from './database/stored-functions.ts';
export { anyOf, type Json, json, type SharedTables, type Tables } from './database/tables.ts';
export { tenantFilter } from './database/tenant-filter.ts';
export { nextTenantId } from './database/tenant-ids.ts';
export { isTenantGone, overloaded, parse, tenantGone } from './failures.ts';
export type { Feature } from './feature.ts';
export { readInThread } from './file-reading/read-in-thread.ts';
export { type Authenticator, SESSION_COOKIE } from './http/credentials.ts';
export { type FileOnDisk, onDisk } from './http/file-on-disk.ts';
export {
  type ArrivingFile,
  arrivingFile,
  inMemory,
  type ReceivedFile,
  withFile,
} from './http/file-part.ts';
export { passwordChangeRequired } from './http/guard.ts';
export type { Call, InTenant, OnNode, Routes, SignedIn } from './http/route.ts';
export { previewed, readSheet, rowWarnings } from './http/sheet.ts';
export type { Job, Routine } from './jobs/job.ts';
export { jsonPieces } from './json-pieces.ts';
export { openPlatform } from './open-platform.ts';
export { NotPublic, type Outbound, vetHost } from './outbound.ts';
export { perNode } from './per-node.ts';
export type { Platform } from './platform.ts';
export { prepareDatabase, prepareToServe } from './prepare.ts';
export { countRequest } from './realtime/commands.ts';
export type { Rooms } from './realtime/connection.ts';
export type { SocketAccess } from './realtime/hub.ts';
export { leasesIn } from './realtime/leases.ts';
export type { ReadReport } from './realtime/own-devices.ts';
export type { Realtime } from './realtime/realtime.ts';
export { deriveSecret, hashOfSecret, isSameSecret, newSecret } from './secrets.ts';
export { serve } from './serve.ts';
export {
  filterInSlices,
  forEachInSlices,
  groupInSlices,
  mapInSlices,
  Slice,
  sortInSlices,
  streamInSlices,
} from './slices.ts';
export { type ByteRange, type SizedStream, type Storage, sized } from './storage/storage.ts';
export { ROOT_SLUG, tenantColumns, tenantSuspended } from './tenant-directory.ts';
export { withinTenantShare } from './tenant-share.ts';
export { vapidKeysOf } from './vapid-keys.ts';
export { weakSecrets } from './weak-secrets.ts';
export {
  type Deed,
  deedOf,
  phraseOf,
  refusal,
  spellLocalTime,
  word,
  wordStored,
} from './wording.ts';

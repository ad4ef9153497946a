import { ApiError, type OwnQuotas, type Plan, type Quotas, sizeLabel } from '@rookery/protocol';
import { type Config, refusal, type Tx, type WriteTx } from '../platform/index.ts';
import { peopleIn, storageIn } from './usage.ts';

const MB = 2 ** 20;

export function quotasOfPlan(config: Config, plan: Plan): Quotas {
  const megabytes = config.QUOTA_STORAGE_MB[plan];
  return {
    people: config.QUOTA_PEOPLE[plan] ?? null,
    storageBytes: megabytes === undefined ? null : megabytes * MB,
    mailPerDay: config.QUOTA_MAIL_PER_DAY[plan] ?? null,
  };
}

/** A tenant's own quota comes before its plan's. A self-hosted workspace has none. */
export function quotasOf(config: Config, plan: Plan, own: OwnQuotas): Quotas {
  const ofPlan = quotasOfPlan(config, plan);
  function limitOf(kind: keyof Quotas): number | null {
    const limit = own[kind] ?? ofPlan[kind];
    return limit === 'unlimited' || config.APP_TYPE === 'selfhost' ? null : limit;
  }
  return {
    people: limitOf('people'),
    storageBytes: limitOf('storageBytes'),
    mailPerDay: limitOf('mailPerDay'),
  };
}

export async function loadQuotas({ db }: Tx, config: Config): Promise<Quotas> {
  const { plan, quotas } = await db
    .selectFrom('workspaces')
    .select(['plan', 'quotas'])
    .executeTakeFirstOrThrow();
  return quotasOf(config, plan, quotas);
}

export function isQuotaExceeded(error: unknown): boolean {
  return error instanceof ApiError && error.code === 'QUOTA_EXCEEDED';
}

/** How many more people fit, and what to tell whoever adds more. */
export interface Room {
  places: number;
  refusal: ApiError;
}

/** Returns nothing if there is no limit. */
export async function roomForPeople(tx: Tx, config: Config): Promise<Room | undefined> {
  const { people: limit } = await loadQuotas(tx, config);
  if (limit === null) return undefined;
  const { used } = await tx.db
    .selectNoFrom(peopleIn(tx.tenantId).as('used'))
    .executeTakeFirstOrThrow();
  return {
    places: Math.max(0, limit - used),
    refusal: refusal('quota.peopleExceeded', { limit }),
  };
}

/** Call it in the write that adds them: the tenant's lock is what makes it hold across nodes. */
export async function requireRoomForPeople(
  tx: WriteTx,
  config: Config,
  count: number,
): Promise<void> {
  const room = await roomForPeople(tx, config);
  if (room && count > room.places) throw room.refusal;
}

/** The bytes of a tenant's files up to an id. */
export interface StorageCount {
  bytes: number;
  lastId: number;
}

const NOTHING_COUNTED: StorageCount = { bytes: 0, lastId: 0 };

function countFilesAfter({ db, tenantId }: Tx, afterId: number): Promise<StorageCount> {
  return db
    .selectFrom('tenantCounters')
    .select(['lastId', storageIn(tenantId, afterId).as('bytes')])
    .executeTakeFirstOrThrow();
}

/** Adding up many files takes a while, so do it before the write, where it holds up no message. */
export async function countStorage(tx: Tx, config: Config): Promise<StorageCount> {
  const { storageBytes: limit } = await loadQuotas(tx, config);
  return limit === null ? NOTHING_COUNTED : countFilesAfter(tx, 0);
}

/** Call it in the write that adds the file. Ids rise in commit order, so none escapes both counts. */
export async function requireRoomForFile(
  tx: WriteTx,
  config: Config,
  earlier: StorageCount,
  size: number,
): Promise<void> {
  const { storageBytes: limit } = await loadQuotas(tx, config);
  if (limit === null) return;
  const since = await countFilesAfter(tx, earlier.lastId);
  if (earlier.bytes + since.bytes + size <= limit) return;
  throw refusal('quota.storageExceeded', { size: sizeLabel(limit) });
}

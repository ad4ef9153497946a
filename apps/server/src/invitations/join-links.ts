import { type JoinLink, limits, notFound, type Parsed } from '@rookery/protocol';
import type { Selectable } from 'kysely';
import { audit, quoted } from '../audit/audit.ts';
import type { Actor } from '../platform/actor.ts';
import type { WriteTx } from '../platform/changes/write-tx.ts';
import type { Config } from '../platform/config.ts';
import type { Tx } from '../platform/database/database.ts';
import type { Tables } from '../platform/database/tables.ts';
import { forbidden, invalid } from '../platform/failures.ts';
import type { SignedIn } from '../platform/http/route.ts';
import { hashOfSecret } from '../platform/secrets.ts';
import { loadUserGroup } from '../user-groups/load.ts';
import type { Roster } from '../user-groups/roster.ts';
import { inHours } from './account-links.ts';
import { admissionsChanged } from './managers.ts';
import { linkExpired, linkPath, newToken } from './tokens.ts';

type Row = Selectable<Tables['joinLinks']>;

export interface OpenLink {
  id: number;
  needsApproval: boolean;
  roster: Roster;
}

function isOpen({ expiresAt }: Pick<Row, 'expiresAt'>): boolean {
  return expiresAt === null || expiresAt > new Date();
}

export function toJoinLink(config: Config, baseUrl: string, row: Row): JoinLink {
  const { id, needsApproval, uses, expiresAt } = row;
  const path = linkPath(config, '/join', row);
  const url = path ? baseUrl + path : null;
  return { id, url, needsApproval, uses, expiresAt: expiresAt?.toISOString() ?? null };
}

export async function joinLinksOf({ db }: Tx, { id, manages }: Roster): Promise<Row[]> {
  if (manages) return [];
  const rows = await db
    .selectFrom('joinLinks')
    .selectAll()
    .where('userGroupId', '=', id)
    .orderBy('id')
    .execute();
  return rows.filter(isOpen);
}

/** A link stops working for as long as its user group manages. */
export async function openLink({ db }: Tx, token: string): Promise<OpenLink> {
  const { linkId, needsApproval, expiresAt, ...roster } = await db
    .selectFrom('joinLinks')
    .innerJoin('userGroups', 'userGroups.id', 'userGroupId')
    .select(['joinLinks.id as linkId', 'needsApproval', 'expiresAt'])
    .select(['userGroups.id', 'name', 'groupId', 'manages'])
    .where('tokenHash', '=', hashOfSecret(token))
    .executeTakeFirstOrThrow(linkExpired);
  if (roster.manages || !isOpen({ expiresAt })) throw linkExpired();
  return { id: linkId, needsApproval, roster };
}

export async function makeJoinLink(
  tx: WriteTx,
  { platform, actor }: SignedIn,
  roster: Roster,
  { needsApproval, days }: Parsed<'POST /api/user-groups/:id/join-links', 'body'>,
): Promise<Row> {
  if (roster.manages)
    throw forbidden(`The members of ${roster.name} manage, so no link can let people in.`);
  if ((await joinLinksOf(tx, roster)).length >= limits.joinLinksPerUserGroup) {
    throw invalid(`A user group can have at most ${limits.joinLinksPerUserGroup} join links.`);
  }
  await tx.db.deleteFrom('joinLinks').where('expiresAt', '<', new Date()).execute();
  await audit(tx, actor.userId, 'joinLink.made', `made a join link for ${quoted(roster.name)}`);
  await admissionsChanged(tx);
  const expiresAt = days === null ? null : inHours(days * 24);
  const link = { id: tx.nextId(), userGroupId: roster.id, needsApproval, expiresAt };
  return tx.db
    .insertInto('joinLinks')
    .values({ ...link, ...newToken(platform.config) })
    .returningAll()
    .executeTakeFirstOrThrow();
}

export async function revokeJoinLink(tx: WriteTx, actor: Actor, id: number): Promise<void> {
  const { userGroupId } = await tx.db
    .deleteFrom('joinLinks')
    .where('id', '=', id)
    .returning('userGroupId')
    .executeTakeFirstOrThrow(() => notFound('join link'));
  const { name } = await loadUserGroup(tx, userGroupId);
  await audit(tx, actor.userId, 'joinLink.revoked', `revoked a join link for ${quoted(name)}`);
  await admissionsChanged(tx);
}

import { type JoinLink, limits, type Parsed } from '@rookery/protocol';
import type { Selectable } from 'kysely';
import { managersAmong } from '../../people/index.ts';
import {
  type Actor,
  anyOf,
  type Config,
  deedOf,
  hashOfSecret,
  refusal,
  type SignedIn,
  type Tables,
  type Tx,
  type WriteTx,
} from '../../platform/index.ts';
import { activeCoachIds, type Roster, teamRunBy } from '../../teams/index.ts';
import { audit, issuerOf } from '../../workspace/index.ts';
import { inHours } from './account-links.ts';
import { admissionsChanged } from './managers.ts';
import { linkExpired, linkPath, newToken } from './tokens.ts';

type Row = Selectable<Tables['joinLinks']>;

const issuer = issuerOf('joinLinks', 'id', ['joinLink.made']);

export interface OpenLink {
  id: number;
  needsApproval: boolean;
  roster: Roster;
}

/** The links that have not run out, and whose issuer still runs the team. */
async function openAmong<Link extends { expiresAt: Date | null; madeBy: number | null }>(
  tx: Tx,
  teamId: number,
  links: Link[],
): Promise<Link[]> {
  const managers = await managersAmong(
    tx,
    links.flatMap(({ madeBy }) => madeBy ?? []),
  );
  const coachIds = await activeCoachIds(tx, [teamId]);
  return links
    .filter(({ expiresAt }) => expiresAt === null || expiresAt > new Date())
    .filter(({ madeBy }) => madeBy === null || managers.has(madeBy) || coachIds.includes(madeBy));
}

export function toJoinLink(config: Config, baseUrl: string, row: Row): JoinLink {
  const { id, needsApproval, uses, expiresAt } = row;
  const path = linkPath(config, '/join', row);
  const url = path ? baseUrl + path : null;
  return { id, url, needsApproval, uses, expiresAt: expiresAt?.toISOString() ?? null };
}

export async function joinLinksOf(tx: Tx, { id, manages }: Roster): Promise<Row[]> {
  if (manages) return [];
  const rows = await tx.db
    .selectFrom('joinLinks')
    .selectAll()
    .select(issuer.as('madeBy'))
    .where('userGroupId', '=', id)
    .orderBy('id')
    .execute();
  return openAmong(tx, id, rows);
}

/** A link stops working for as long as its team manages. */
export async function openLink(tx: Tx, token: string): Promise<OpenLink> {
  const { linkId, needsApproval, expiresAt, madeBy, ...roster } = await tx.db
    .selectFrom('joinLinks')
    .innerJoin('userGroups', 'userGroups.id', 'userGroupId')
    .select(['joinLinks.id as linkId', 'needsApproval', 'expiresAt', issuer.as('madeBy')])
    .select(['userGroups.id', 'name', 'groupId', 'manages'])
    .where('tokenHash', '=', hashOfSecret(token))
    .executeTakeFirstOrThrow(linkExpired);
  const open = await openAmong(tx, roster.id, [{ expiresAt, madeBy }]);
  if (roster.manages || open.length === 0) throw linkExpired();
  return { id: linkId, needsApproval, roster };
}

export async function makeJoinLink(
  tx: WriteTx,
  { platform, actor }: SignedIn,
  roster: Roster,
  { needsApproval, days }: Parsed<'POST /api/user-groups/:id/join-links', 'body'>,
): Promise<Row> {
  if (roster.manages) throw refusal('joinLink.teamManages', { name: roster.name });
  if ((await joinLinksOf(tx, roster)).length >= limits.joinLinksPerUserGroup) {
    throw refusal('joinLink.tooMany', { max: limits.joinLinksPerUserGroup });
  }
  await tx.db.deleteFrom('joinLinks').where('expiresAt', '<', new Date()).execute();
  await audit(tx, actor.userId, deedOf('joinLink.made', { name: roster.name }));
  await admissionsChanged(tx);
  const expiresAt = days === null ? null : inHours(days * 24);
  const link = { id: tx.nextId(), userGroupId: roster.id, needsApproval, expiresAt };
  return tx.db
    .insertInto('joinLinks')
    .values({ ...link, issuerId: actor.userId, ...newToken(platform.config) })
    .returningAll()
    .executeTakeFirstOrThrow();
}

export async function revokeJoinLink(tx: WriteTx, actor: Actor, id: number): Promise<void> {
  const { userGroupId } = await tx.db
    .deleteFrom('joinLinks')
    .where('id', '=', id)
    .returning('userGroupId')
    .executeTakeFirstOrThrow(() => refusal('joinLink.notFound'));
  const { name } = await teamRunBy(tx, actor, userGroupId);
  await audit(tx, actor.userId, deedOf('joinLink.revoked', { name }));
  await admissionsChanged(tx);
}

/** Those who stop managing keep their links to the teams that they coach. */
export async function endJoinLinks(tx: WriteTx, issuerIds: number[]): Promise<void> {
  const { numDeletedRows } = await tx.db
    .deleteFrom('joinLinks')
    .where(issuer, '=', anyOf(issuerIds))
    .where(({ not, exists, selectFrom }) =>
      not(
        exists(
          selectFrom('userGroupMembers')
            .select('userId')
            .whereRef('userGroupMembers.userGroupId', '=', 'joinLinks.userGroupId')
            .whereRef('userId', '=', 'joinLinks.issuerId')
            .where('isCoach', '=', true),
        ),
      ),
    )
    .executeTakeFirstOrThrow();
  if (numDeletedRows > 0n) await admissionsChanged(tx);
}

/** A former coach's links must not come back to life if they coach again. */
export async function endFormerCoachesLinks(tx: WriteTx, formerIds: number[]): Promise<void> {
  const managers = await managersAmong(tx, formerIds);
  await endJoinLinks(
    tx,
    formerIds.filter((id) => !managers.has(id)),
  );
}

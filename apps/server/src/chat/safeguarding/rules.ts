import type { ConversationType } from '@rookery/protocol';
import { hasAddressSql, minorSql } from '../../people/index.ts';
import { storedFunction } from '../../platform/index.ts';

// The two rules for conversations that hold a minor are written here, once. They are stored functions
// so that `send_plain` can ask them under the tenant's lock, as every other way of posting does. Ages,
// links and suspensions are read afresh each time, so nothing has to be told when they change.

/** A minor among some people. */
export interface PresentMinor {
  minorId: number;
  /** Those of their guardians who are among the people and can sign in. */
  guardianIds: number[];
  needsGuardian: boolean;
}

/** A conversation that holds a minor. A channel or a team's is listed only when it lacks adults. */
export interface Finding {
  groupId: number;
  type: ConversationType;
  lacksAdults: boolean;
  minors: PresentMinor[];
  keepsOriginals: boolean;
}

declare module '../../platform/database/calls.ts' {
  interface Procedures {
    /** The minors among these people, if safeguarding is on. */
    minors_present(userIds: number[]): PresentMinor[];
    /** `botId` is a webhook that posts without being a member. `isLocked` allows it to write. */
    safeguarding_findings(given: {
      conversations: { groupId: number; botId?: number }[];
      isLocked: boolean;
    }): Finding[];
  }
}

const IS_ON = '(select safeguarding from workspaces where tenant_id = tenant)';

/** Holds for the row of users with this alias if it is an adult who can sign in. */
export function ableAdultSql(user: string): string {
  return `(${user}.status = 'active' and not ${user}.is_bot and ${hasAddressSql(user)}
    and (${user}.password_hash is not null or ${user}.last_seen_at is not null)
    and not ${minorSql(user)})`;
}

/** One probe of the key of users, as `u`. */
function userWith(id: string, condition = 'true'): string {
  return `lateral (select * from users u
    where (tenant_id, id) = (tenant, ${id}) and ${condition} limit 1) u`;
}

/**
 * A minor needs a guardian beside any adult who is not one. A bot counts as such an adult, since one
 * speaks through it, and so does someone who is suspended, since they may come back and read.
 */
const minorsPresent = `
  declare
    ids bigint[] := array(select distinct value::bigint from json_array_elements_text(given));
  begin
    if not ${IS_ON} then return '[]'; end if;
    return (
      with present as materialized (
        select u.id, ${minorSql('u')} as is_minor
        from unnest(ids) wanted, ${userWith('wanted', `status <> 'deleted'`)})
      select coalesce(json_agg(json_build_object(
        'minorId', minor.id,
        'guardianIds', coalesce(guardians.able, '{}'),
        'needsGuardian', guardians.able is null
          and guardians.total < (select count(*) from present where not is_minor)
      ) order by minor.id), '[]')
      from present minor, lateral (
        select count(*) as total, array_agg(u.id order by u.id) filter (where ${ableAdultSql('u')}) as able
        from guardianships link, ${userWith('link.guardian_id', `not ${minorSql('u')}`)}
        where (link.tenant_id, link.child_id) = (tenant, minor.id) and link.guardian_id + 0 = any(ids)
      ) guardians
      where minor.is_minor);
  end`;

const MEMBERS = 'group_members gm';
const OF_CONVERSATION = '(gm.tenant_id, gm.group_id) = (tenant, c.id)';

/**
 * A channel or a team's conversation needs two adults. It remembers the two that were found last, so
 * that a send checks two people however many members there are, and searches only when one has gone.
 */
const findings = `
  declare
    c record;
    adults bigint[];
    minors json;
    listed json[] := '{}';
  begin
    if not ${IS_ON} then return '[]'; end if;
    for c in
      select g.*, wanted."botId" as bot_id
      from (select distinct * from json_to_recordset(given->'conversations')
        as w ("groupId" bigint, "botId" bigint)) wanted,
      lateral (select id, type, adult_ids, keeps_originals from groups
        where (tenant_id, id) = (tenant, wanted."groupId") limit 1) g
    loop
      if c.type in ('direct', 'private') then
        minors := app.minors_present(tenant,
          to_json(array(select user_id from ${MEMBERS} where ${OF_CONVERSATION}) || c.bot_id));
        continue when minors::text = '[]';
      else
        continue when 2 = (
          select count(*) from unnest(c.adult_ids) known,
          lateral (select from ${MEMBERS} where ${OF_CONVERSATION} and user_id = known limit 1) m,
          ${userWith('known', ableAdultSql('u'))});

        adults := array(select u.id from ${MEMBERS}, ${userWith('gm.user_id', ableAdultSql('u'))}
          where ${OF_CONVERSATION} limit 2);
        if cardinality(adults) = 2 then
          if (given->>'isLocked')::boolean then
            update groups set adult_ids = adults where (tenant_id, id) = (tenant, c.id);
          end if;
          continue;
        end if;
        continue when not exists (
          select from ${MEMBERS}, ${userWith('gm.user_id', minorSql('u'))} where ${OF_CONVERSATION});
        minors := null;
      end if;
      listed := listed || json_build_object('groupId', c.id, 'type', c.type,
        'lacksAdults', minors is null, 'minors', coalesce(minors, '[]'),
        'keepsOriginals', c.keeps_originals);
    end loop;
    return to_json(listed);
  end`;

export const safeguardingFunctions: string[] = [
  storedFunction('minors_present', minorsPresent),
  storedFunction('safeguarding_findings', findings),
];

/**
 * For `send_plain`: holds when a message by these authors would be refused, or must follow the line
 * that says that originals are kept. `authors` is the SQL of a JSON array.
 */
export function needsSafeguardingSql(authors: string): string {
  return `exists (
    select from json_to_recordset(app.safeguarding_findings(tenant,
      json_build_object('conversations', ${authors}, 'isLocked', true)))
      as f ("lacksAdults" boolean, minors jsonb, "keepsOriginals" boolean)
    where "lacksAdults" or not "keepsOriginals" or minors @> '[{"needsGuardian": true}]')`;
}

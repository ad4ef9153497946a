import { IN_VIEW, MEMBERSHIPS } from '../visibility.ts';

declare module '../../platform/database/calls.ts' {
  interface Procedures {
    /** The ids of the newest matches that the reader may see. */
    search_index(search: {
      readerId: number;
      query: string;
      patterns: string[];
      groupId: number | undefined;
      userId: number | undefined;
      before: number;
      limit: number;
    }): number[];
    /** The same, where a term may also match by naming someone whom the message mentions. */
    search_mentions(search: {
      readerId: number;
      terms: { pattern: string; people: number[] }[];
      groupId: number | undefined;
      userId: number | undefined;
      before: number;
      limit: number;
    }): number[];
  }
}

/**
 * Row security would turn the index of words off, so the search runs as the owner and checks tenant
 * and membership itself. It returns only ids, which the caller then reads under row security. Unlike
 * other stored functions it may be planned for each search, since words differ so much in frequency.
 */
export const searchFunctions: string = `
  create function app.search_messages(
    reader bigint, query tsquery, patterns text[],
    in_group bigint, author bigint, before bigint, wanted integer
  ) returns setof bigint
  language sql stable security definer set search_path from current as $$
    with matches as materialized (
      select id, group_id, user_id, pinned_at, pinned_by from messages
      where tenant_words(tenant_id, words) @@ query and words is not null
        -- The + 0 keeps the planner from walking the tenant's primary key instead.
        and tenant_id + 0 = current_tenant() and words like all (patterns)
    )
    select m.id from matches m, ${MEMBERSHIPS}
    where (gm.tenant_id, gm.group_id, gm.user_id) = (current_tenant(), m.group_id, reader)
      and ${IN_VIEW} and m.id < before
      and m.group_id = coalesce(in_group, m.group_id) and m.user_id = coalesce(author, m.user_id)
    order by m.id desc limit wanted
  $$;

  create function app.search_index(tenant bigint, given json) returns json language sql stable as $$
    select to_json(array(
      select app.search_messages("readerId", query, patterns, "groupId", "userId", before, "limit")
      from json_to_record(given) as s ("readerId" bigint, query tsquery, patterns text[],
        "groupId" bigint, "userId" bigint, before bigint, "limit" integer)))
  $$;

  create function app.search_mentions(tenant bigint, given json) returns json
  language plpgsql stable security definer set search_path from current as $$
  declare
    named text[] := tenant_mentions(current_tenant(), array(
      select unnest(people) from json_to_recordset(given -> 'terms') as t (people bigint[])));
  begin
    return to_json(array(
      with terms as materialized (
        select * from json_to_recordset(given -> 'terms') as t (pattern text, people bigint[])
      ), matches as materialized (
        select id, group_id, user_id, pinned_at, pinned_by from messages
        where tenant_mentions(tenant_id, mention_ids) && named and mention_ids is not null
          and tenant_id + 0 = current_tenant() and not system
          and not exists (select from terms
            where not (coalesce(words, '') like pattern or mention_ids && people))
      )
      select m.id from matches m, ${MEMBERSHIPS}
      where (gm.tenant_id, gm.group_id, gm.user_id)
          = (current_tenant(), m.group_id, (given ->> 'readerId')::bigint)
        and ${IN_VIEW} and m.id < (given ->> 'before')::bigint
        and m.group_id = coalesce((given ->> 'groupId')::bigint, m.group_id)
        and m.user_id = coalesce((given ->> 'userId')::bigint, m.user_id)
      order by m.id desc limit (given ->> 'limit')::integer));
  end $$;`;

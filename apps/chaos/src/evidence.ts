import type { Api } from '@rookery/client';
import type { Message } from '@rookery/protocol';
import type { Cluster } from '@rookery/stack';
import pg from 'pg';
import type { Evidence, Witness } from './check.ts';
import type { Member, Team } from './member.ts';

async function wholeHistory(api: Api, groupId: number): Promise<Message[]> {
  const all: Message[] = [];
  for (let hasMore = true; hasMore; ) {
    const query = { limit: 200, before: all[0]?.id };
    const page = await api('GET /api/messages/group/:groupId', { params: { groupId }, query });
    all.unshift(...page.messages);
    hasMore = page.hasMore;
  }
  return all;
}

async function question(member: Member): Promise<Witness> {
  const { id, client, firstCursor, groupIds, heard, complaints } = member;
  const timelines = groupIds.map((groupId) => client.timelines.get().get(groupId));
  const histories = await Promise.all(groupIds.map((groupId) => wholeHistory(client.api, groupId)));
  const unsent = client.outbox
    .get()
    .map(({ refusal }) => `a send failed: ${refusal ?? 'no answer'}`);
  return {
    ...{ id, firstCursor, groupIds },
    complaints: [...complaints, ...unsent],
    heard: heard.map(({ seq, type, data }) => ({
      seq,
      type,
      content: 'content' in data ? data.content : null,
    })),
    held: {
      groups: client.snapshot.get().groups,
      timelines: timelines.map((timeline) => timeline?.messages),
    },
    fresh: {
      groups: (await client.api('GET /api/sync')).groups,
      // A client stops following a timeline that has grown very long, and says so.
      timelines: histories.map((history, at) =>
        timelines[at]?.hasNewer ? history.slice(0, timelines[at].messages.length) : history,
      ),
    },
  };
}

/** Rows are read straight from Postgres, so that no fault of a node can hide one. */
async function examine(postgres: pg.Client, team: Team, members: Member[]): Promise<Evidence> {
  const ofTenant = 'tenant_id = (select id from tenants where slug = $1)';
  const { rows: stored } = await postgres.query(
    `select id::float8, client_id as "clientId", content from messages where ${ofTenant} and not system`,
    [team.slug],
  );
  const { rows: log } = await postgres.query(
    `select seq::float8, type, ref::float8, room::float8 from changes
     where ${ofTenant} and type like 'message:%' order by seq`,
    [team.slug],
  );
  const witnesses = await Promise.all(members.map(question));
  return { slug: team.slug, acknowledged: [...team.notes.values()], stored, log, witnesses };
}

export async function gatherEvidence(cluster: Cluster, members: Member[]): Promise<Evidence[]> {
  const { superuser, env } = cluster.services.postgres;
  const postgres = new pg.Client({ ...superuser, database: env.DB_NAME });
  await postgres.connect();
  try {
    const evidence: Evidence[] = [];
    for (const [team, people] of Map.groupBy(members, (member) => member.team)) {
      evidence.push(await examine(postgres, team, people));
    }
    return evidence;
  } finally {
    await postgres.end();
  }
}

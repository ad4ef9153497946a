import type { SeededTenant } from '@rookery/server';
import { type Cluster, loopbackFetch } from '@rookery/stack';
import { Member, type Team } from './member.ts';
import type { Version } from './version.ts';

const TENANTS = 3;
const PEOPLE = 4;

/** Everyone is in the default channel, and all but one are in a private group. */
async function gatherTeam(
  cluster: Cluster,
  tenant: SeededTenant,
  library: Version['client'],
): Promise<Member[]> {
  const { slug, host, groupId, users } = tenant;
  const url = `http://${host}:${cluster.services.caddy.port}`;
  const everyone = users.map(({ id }) => id);
  const insiders = everyone.slice(0, -1);
  const api = library.createApi({ url, token: users[0]?.token, fetch: loopbackFetch });
  const { group } = await api('POST /api/groups', {
    body: { type: 'private', name: 'Coaches', memberIds: insiders.slice(1) },
  });
  const groups = new Map([
    [groupId, everyone],
    [group.id, insiders],
  ]);
  const team: Team = { slug, groups, notes: new Map() };
  return Promise.all(users.map(({ token }) => Member.join(library, team, url, token)));
}

/** Several tenants whose people all come in through Caddy. Their ids are the same in each. */
export async function gatherCrowd(
  cluster: Cluster,
  { server, client }: Version,
): Promise<{ members: Member[]; stop(): Promise<void> }> {
  const size = { tenants: TENANTS, users: PEOPLE, messages: 0 };
  const { tenants } = await server.seed(server.parseConfig(cluster.env), size);
  const teams = await Promise.all(tenants.map((tenant) => gatherTeam(cluster, tenant, client)));
  const members = teams.flat();
  return {
    members,
    async stop() {
      for (const member of members) member.client.close();
    },
  };
}

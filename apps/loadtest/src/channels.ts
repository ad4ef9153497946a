import { z } from 'zod';

/** A conversation to chat in, with the tokens of its members. */
export interface Channel {
  /** The tenant's origin. */
  url: string;
  /** Its origins on further nodes, where no balancer stands in front. Sockets take them in turn. */
  otherUrls?: string[];
  groupId: number;
  tokens: string[];
  /** Whose those tokens are, in the same order. Messages mention these people. */
  userIds?: number[];
  /** The event that people answer on a match day. */
  match?: { eventId: number; recurrenceId: string };
}

const users = z.array(z.object({ id: z.int().optional(), token: z.string() })).min(1);
const seedOutput = z.object({
  tenants: z.array(z.object({ host: z.string(), groupId: z.int(), users })).min(1),
});

/** The default channels in the output of `seed`, reached by the scheme and port of `url`. */
export function channelsOf(seeded: unknown, url: string): Channel[] {
  return seedOutput.parse(seeded).tenants.map(({ host, groupId, users }) => {
    const address = new URL(url);
    address.hostname = host;
    const userIds = users.flatMap(({ id }) => id ?? []);
    return { url: address.origin, groupId, tokens: users.map((user) => user.token), userIds };
  });
}

import { lookup } from 'node:dns/promises';
import { isIP, type LookupFunction } from 'node:net';
import ipaddr from 'ipaddr.js';

/** How a node reaches addresses that its users supply. A test points it at servers of its own. */
export interface Outbound {
  resolve(hostname: string): Promise<{ address: string; family: number }[]>;
  mayReach(address: string): boolean;
}

const GLOBAL_V6 = ipaddr.parseCIDR('2000::/3');

/** False for loopback, private, link-local, reserved and translated addresses. */
export function isPublicAddress(address: string): boolean {
  if (!ipaddr.isValid(address)) return false;
  const parsed = ipaddr.process(address);
  return parsed.range() === 'unicast' && (parsed.kind() === 'ipv4' || parsed.match(GLOBAL_V6));
}

export const publicInternet: Outbound = {
  resolve: (hostname) => lookup(hostname, { all: true }),
  mayReach: isPublicAddress,
};

export class NotPublic extends Error {
  override readonly name = 'NotPublic';
}

/**
 * Checks every address of a URL's host, and returns the `lookup` to connect with. It answers with
 * the addresses that were checked, so a second answer from DNS cannot lead somewhere else.
 */
export async function vetHost(outbound: Outbound, url: URL): Promise<LookupFunction> {
  const host = url.hostname.replace(/^\[|\]$/g, '');
  const family = isIP(host);
  const addresses = family ? [{ address: host, family }] : await outbound.resolve(host);
  const [first] = addresses;
  if (!first || !addresses.every(({ address }) => outbound.mayReach(address))) {
    throw new NotPublic('The address is not public');
  }
  return (_, options, done) =>
    options.all ? done(null, addresses) : done(null, first.address, first.family);
}

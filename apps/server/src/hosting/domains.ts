import { type Config, type Platform, refusal } from '../platform/index.ts';

const LABEL = /^[a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?$/;

/** A name as browsers send it: lower case and Punycode, with no port or final dot. */
export function normaliseDomain(given: string): string | undefined {
  const url = URL.parse(/^https?:\/\//i.test(given) ? given : `https://${given}`);
  if (!url || url.href !== `${url.origin}/`) return undefined;
  const name = url.hostname.replace(/\.$/, '');
  const isName = name.length <= 253 && name.split('.').every((label) => LABEL.test(label));
  return isName && !/^[\d.]+$/.test(name) ? name : undefined;
}

export function customDomainOf({ HOST_DOMAIN }: Config, given: string): string {
  const name = normaliseDomain(given);
  if (!name?.includes('.')) {
    throw refusal('domain.malformed');
  }
  if (name === HOST_DOMAIN || name.slice(name.indexOf('.') + 1) === HOST_DOMAIN) {
    throw refusal('domain.reserved', { hostDomain: HOST_DOMAIN });
  }
  return name;
}

/**
 * A suspended tenant counts, since the page that says so needs a certificate. A self-hosted node
 * answers on any name but vouches only for its own, or anyone could have certificates made.
 */
export async function servesDomain({ config, tenants }: Platform, given: string): Promise<boolean> {
  const name = normaliseDomain(given);
  if (!name) return false;
  if (config.APP_TYPE === 'host') return (await tenants.find(name)) !== null;
  return [config.HOST_DOMAIN, URL.parse(config.PUBLIC_URL ?? '')?.hostname].includes(name);
}

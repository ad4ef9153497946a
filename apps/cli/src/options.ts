import { InvalidArgumentError } from 'commander';

export const SINGLE_NODE_DIR = '.data/start';
export const CLUSTER_DIR = '.data/cluster';

export function wholeNumber(least: number, most = 10_000_000): (text: string) => number {
  return (text) => {
    const value = Number(text);
    if (/^\d+$/.test(text) && value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Expected a whole number from ${least} to ${most}.`);
  };
}

export const port = wholeNumber(1, 65_535);

export function domain(text: string): string {
  if (/^[a-z0-9]([a-z0-9.-]*[a-z0-9])?$/i.test(text)) return text.toLowerCase();
  throw new InvalidArgumentError('Expected a host name such as chat.example.org.');
}

export function email(text: string): string {
  if (/^[\w.+-]+@[\w-]+(\.[\w-]+)+$/.test(text)) return text;
  throw new InvalidArgumentError('Expected an address such as admin@example.org.');
}

export function origin(text: string): string {
  const url = URL.parse(text);
  if (url && /^https?:$/.test(url.protocol)) return url.origin;
  throw new InvalidArgumentError('Expected an address such as http://localhost:8080.');
}

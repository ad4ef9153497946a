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

export function origin(text: string): string {
  const url = URL.parse(text);
  if (url && /^https?:$/.test(url.protocol)) return url.origin;
  throw new InvalidArgumentError('Expected an address such as http://localhost:8080.');
}

import { fileURLToPath } from 'node:url';

/** A path in the checkout, which holds the Caddyfile and `infra/`. */
export function repositoryPath(path: string): string {
  return fileURLToPath(new URL(`../../../${path}`, import.meta.url));
}

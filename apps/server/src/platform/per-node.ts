import type { Platform } from './platform.ts';

/** Makes a thing when a node first needs it, and keeps it. After a failure it tries again. */
export function perNode<T>(
  make: (platform: Platform) => Promise<T>,
): (platform: Platform) => Promise<T> {
  const made = new WeakMap<Platform, Promise<T>>();
  return (platform) => {
    const known = made.get(platform);
    if (known) return known;
    const making = make(platform);
    made.set(platform, making);
    making.catch(() => made.delete(platform));
    return making;
  };
}

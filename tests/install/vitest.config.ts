import { defineConfig } from 'vitest/config';

// `npm run test:install`. Each test installs and builds from nothing, which `npm test` has no time for.
export default defineConfig({
  test: { dir: import.meta.dirname, testTimeout: 900_000, hookTimeout: 120_000 },
});

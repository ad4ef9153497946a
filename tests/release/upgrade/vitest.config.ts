import { defineConfig } from 'vitest/config';

// `npm run test:upgrade`. It needs the history in git, and installs the release's dependencies.
export default defineConfig({ test: { dir: import.meta.dirname, testTimeout: 600_000 } });

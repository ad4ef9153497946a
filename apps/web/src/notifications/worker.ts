// The service worker has no DOM, so it enters here and not through index.ts.
export { inLocalTime } from './local-time.ts';

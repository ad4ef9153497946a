// The service worker has no DOM, so it enters here and not through index.ts.
export { withoutMarks } from './messages/markdown.ts';

// Loaded into a node with --import. Its feeds then step over a gap, and never ask Postgres.
import { Feed } from '../../../apps/server/src/platform/realtime/feed.ts';

const { start, receive } = Feed.prototype;

Object.assign(Feed.prototype, {
  expect() {},
  start(seq) {
    this.newest ??= seq;
    start.call(this, seq);
  },
  receive(entries) {
    const blanks = [];
    for (const { seq } of entries) {
      while (this.newest < seq) blanks.push({ seq: ++this.newest, type: 'gap:skipped', ref: 0 });
    }
    receive.call(this, [...blanks, ...entries]);
  },
});

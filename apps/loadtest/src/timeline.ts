import { now } from './clock.ts';
import { emptyHistogram, type Histogram } from './histogram.ts';

/** What one worker saw in one second. */
export interface Second {
  messages: number;
  /** From send to receipt, for every delivery. */
  latency: Histogram;
  /** The share of the second in which the worker was not waiting. */
  busy: number;
}

export class Timeline {
  readonly seconds: Second[] = [];
  startedAt: number = now();

  at(time: number): Second {
    const index = Math.max(0, Math.floor((time - this.startedAt) / 1000));
    for (;;) {
      const second = this.seconds[index];
      if (second) return second;
      this.seconds.push({ messages: 0, latency: emptyHistogram(), busy: 0 });
    }
  }
}

import { now } from './clock.ts';
import { LocalShare } from './local-share.ts';
import { matchDayTraffic, scheduleMatches } from './match-day.ts';
import { type Report, reportOf } from './report.ts';
import type { Gathering, Share, Traffic } from './share.ts';
import { newRunId } from './stamp.ts';
import { formatNumber } from './table.ts';
import { startWorkerShare } from './worker-share.ts';

export interface CrowdOptions extends Gathering {
  /** Processes that share the sockets. Without any, this process holds them. */
  workers?: number;
  onProgress?: (line: string) => void;
}

/** People who are connected. */
export interface Crowd {
  connectMs: number;
  /** Chats, waits for what is still on its way, and reports. Call it once. */
  chat(traffic: Traffic): Promise<Report>;
}

function shareOut({ workers, onProgress: _, ...gathering }: CrowdOptions): Share[] {
  const runId = newRunId();
  if (!workers) return [new LocalShare({ ...gathering, runId, worker: 0, workers: 1 })];
  const length = Math.min(workers, gathering.sockets);
  return Array.from({ length }, (_, worker) =>
    startWorkerShare({ ...gathering, runId, worker, workers: length }),
  );
}

function tellProgress(shares: Share[], say: (line: string) => void): NodeJS.Timeout {
  let elapsed = 0;
  return setInterval(async () => {
    const second = ++elapsed;
    // A worker that has failed ends the run by itself.
    const parts = await Promise.all(shares.map((share) => share.progress())).catch(() => undefined);
    if (!parts) return;
    const counts = (['messages', 'deliveries'] as const).map(
      (name) => `${formatNumber(parts.reduce((sum, part) => sum + part[name], 0))} ${name}`,
    );
    say(`${second} s: ${counts.join(', ')}`);
  }, 1000);
}

/** Connects everyone, and disconnects them when `use` has ended. */
export async function withCrowd<Result>(
  options: CrowdOptions,
  use: (crowd: Crowd) => Promise<Result>,
): Promise<Result> {
  const { sockets, onProgress: say } = options;
  const channels = options.asApp ? await scheduleMatches(options.channels) : options.channels;
  const shares = shareOut({ ...options, channels });
  let ticker: NodeJS.Timeout | undefined;
  try {
    // Workers answer once they have started, which is no part of the time to connect.
    await Promise.all(shares.map((share) => share.progress()));
    say?.(`Connecting ${formatNumber(sockets)} sockets`);
    const calledAt = now();
    await Promise.all(shares.map((share) => share.connect()));
    const connectMs = now() - calledAt;

    return await use({
      connectMs,
      async chat(traffic) {
        const startedAt = now();
        ticker = say && tellProgress(shares, say);
        const receipts = await Promise.all(shares.map((share) => share.send(traffic, startedAt)));
        const tallies = await Promise.all(
          shares.map((share, worker) => share.settle(receipts.toSpliced(worker, 1).flat())),
        );
        return reportOf(tallies, { ...traffic, sockets, connectMs, startedAt });
      },
    });
  } finally {
    clearInterval(ticker);
    await Promise.all(shares.map((share) => share.close()));
  }
}

/** Everyone sends unless `senders` is given. An app's rates follow from the number of people. */
export function runLoad(
  options: CrowdOptions & Partial<Traffic> & Pick<Traffic, 'seconds'>,
): Promise<Report> {
  const defaults = options.asApp ? matchDayTraffic(options.sockets) : { senders: options.sockets };
  const { senders, seconds, rate, churn, reads, ...crowd } = { ...defaults, ...options };
  return withCrowd(crowd, ({ chat }) => chat({ senders, seconds, rate, churn, reads }));
}

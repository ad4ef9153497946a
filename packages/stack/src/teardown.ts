type Stop = () => Promise<void>;

interface Stoppable {
  stop: Stop;
}

/** Takes charge of something that is starting, and returns it once it has started. */
export type Own = <Part extends Stoppable>(starting: Promise<Part>) => Promise<Part>;

/**
 * Starts several parts as one. They stop in the reverse of the order in which they were owned:
 * when `stop` is called, or at once if `start` fails.
 */
export async function startTogether<Whole extends object>(
  start: (own: Own) => Promise<Whole>,
): Promise<Whole & Stoppable> {
  const parts: Promise<Stoppable | undefined>[] = [];
  const own: Own = (starting) => {
    parts.unshift(starting.catch(() => undefined));
    return starting;
  };

  let stopping: Promise<void> | undefined;
  const stopParts: Stop = async () => {
    const failures: unknown[] = [];
    while (parts.length > 0) {
      const part = await parts.shift();
      await part?.stop().catch((error: unknown) => failures.push(error));
    }
    if (failures.length > 0) throw failures[0];
  };
  const stop: Stop = () => {
    stopping ??= stopParts();
    return stopping;
  };

  try {
    return { ...(await start(own)), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

/** Parts that do not depend on each other, and so also stop at the same time. */
export async function startSideBySide<Part extends Stoppable>(
  starting: Promise<Part>[],
): Promise<{ all: Part[] } & Stoppable> {
  const outcomes = await Promise.allSettled(starting);
  const all = outcomes.flatMap((outcome) => (outcome.status === 'fulfilled' ? outcome.value : []));
  const stop: Stop = async () => {
    await Promise.all(all.map((part) => part.stop()));
  };
  const failure = outcomes.find((outcome) => outcome.status === 'rejected');
  if (!failure) return { all, stop };
  await stop();
  throw failure.reason;
}

// A worker process. It runs the steps of one share as its parent asks, and ends with its parent.
import { LocalShare } from './local-share.ts';
import type { Assignment } from './share.ts';
import type { Answer, Call } from './worker-share.ts';

function answer(message: Answer): void {
  if (process.connected) process.send?.(message);
}

process.on('disconnect', () => process.exit());
process.once('message', (assignment: Assignment) => {
  const share = new LocalShare(assignment);
  process.on('message', async ({ id, step, args }: Call) => {
    try {
      answer({ id, result: await Reflect.apply(share[step], share, args) });
    } catch (error) {
      answer({ id, error });
    }
  });
});

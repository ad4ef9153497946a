import { startDemo } from '@rookery/demo';
import { runUntilStopped } from '@rookery/stack';

export function demo({ port = 3000 }: { port?: number }): Promise<never> {
  return runUntilStopped(async (own) => {
    console.error('Making up a club. Nothing that you do in it is kept.');
    const { url, signIns } = await own(startDemo({ port }));
    console.log(`
The demo is running at ${url}

  Admin     ${signIns.admin}
  Member    ${signIns.member}
  Password  ${signIns.password}

Open a private window as well, to be both at once.`);
  });
}

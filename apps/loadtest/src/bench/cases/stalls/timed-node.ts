// The product, with a server on STALL_PORT that tells the longest stall since it was last asked.
// A stall is the CPU time of the main thread between two runs of a timer. Time in which the machine
// ran something else does not count. Collecting garbage does, and more of that falls to the main
// thread when the machine is busy.
import { createServer } from 'node:http';

function threadMs(): number {
  const { user, system } = process.threadCpuUsage();
  return (user + system) / 1000;
}

let longest = 0;
let lastTick = threadMs();
setInterval(() => {
  const now = threadMs();
  longest = Math.max(longest, now - lastTick);
  lastTick = now;
}, 1);

createServer((_, response) => {
  response.end(String(longest));
  longest = 0;
}).listen(Number(process.env.STALL_PORT), '127.0.0.1');

await import('../../loopback-node.ts');

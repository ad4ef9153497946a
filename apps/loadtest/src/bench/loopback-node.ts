import { parseConfig, startNode } from '@rookery/server';

// The product, except that the addresses which users supply may be loopback, and nothing else.
const node = await startNode(parseConfig(process.env), {
  resolve: async () => [],
  mayReach: (address) => address === '127.0.0.1',
});
process.on('SIGTERM', () => void node.stop().then(() => process.exit()));

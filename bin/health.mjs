// A container's health check. With --alive, any answer will do: the node runs, with a database or not.
const response = await fetch(`http://127.0.0.1:${process.env.PORT || 3000}/api/health`);
process.exit(response.ok || process.argv.includes('--alive') ? 0 : 1);

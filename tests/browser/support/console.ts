/** What Chromium logs although nothing is wrong, whatever the test. */
const ALWAYS_EXPECTED = [
  // This is how the app learns that nobody is signed in, or that a password must be changed.
  /status of 40[13] .*\/api\/sync/,
  // And this is how it learns that a conversation has gone, or an event has gone or moved.
  /status of 404 .*\/api\/(messages\/group|groups|schedule\/events)\/\d+/,
  // Socket.IO says goodbye on a socket that the server has just closed.
  /WebSocket is already in CLOSING or CLOSED state/,
  // Chromium asks for this by itself, wherever it has not yet seen the page's own icon.
  /status of 404 .*\/favicon\.ico$/,
  // A test asks for these by calling `setOffline`, or `abort` on a route.
  /net::ERR_(INTERNET_DISCONNECTED|FAILED)/,
];

/** Collects uncaught exceptions, console errors and policy violations from browser contexts. */
export function watchForErrors() {
  const expected = [...ALWAYS_EXPECTED];
  const logged = [];
  const thrown = [];
  return {
    expect: (...patterns) => expected.push(...patterns),
    unexpected: () => [
      ...thrown,
      ...logged.filter((line) => !expected.some((pattern) => pattern.test(line))),
    ],
    async watch(context) {
      context.on('weberror', (failure) => thrown.push(failure.error().stack));
      context.on('console', (line) => {
        if (line.type() === 'error' || line.text().includes('Content Security Policy')) {
          logged.push(`${line.text()} ${line.location().url}`);
        }
      });
      // A violation whose exception is caught, such as a trial of `eval`, reaches no console.
      await context.addInitScript(() => {
        addEventListener(
          'securitypolicyviolation',
          ({ violatedDirective, blockedURI, sourceFile }) => {
            console.error(
              `Policy violation: ${violatedDirective} blocks ${blockedURI} in ${sourceFile}`,
            );
          },
        );
      });
    },
  };
}

import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';
import { createApi } from '@rookery/client';
import { parseConfig, seed, startNode } from '@rookery/server';
import { loopbackFetch } from '@rookery/stack';
import { watchForErrors } from './console.ts';

export { expect };

/** What everyone in a team made with `{ canSignIn: true }` signs in with. */
export const PASSWORD = 'a long seeded password';

export const test = base.extend({
  /** The running cluster: `{ url, hostAdminKey, operator: { email, password }, env, spareDatabases }`. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  deployment: ({}, use) => use(JSON.parse(process.env.ROOKERY_DEPLOYMENT)),

  /** Any uncaught exception, console error or policy violation in a page fails its test. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  pageErrors: async ({}, use) => {
    const errors = watchForErrors();
    await use(errors);
    expect(errors.unexpected(), 'If the test means to cause these, call expectErrors').toEqual([]);
  },

  /**
   * Allows the console errors that match any of these patterns. Chromium logs one for each request
   * that is refused or fails, ending in its URL: `expectErrors(/status of 403 .*\/api\/users/)`.
   */
  expectErrors: ({ pageErrors }, use) => use(pageErrors.expect),

  /** Opens a URL on a new device. */
  visit: async ({ browser, pageErrors }, use) => {
    const contexts = [];
    await use(async (url, { token, ...options } = {}) => {
      const { origin } = new URL(url);
      const context = await browser.newContext({ baseURL: origin, ...options });
      contexts.push(context);
      await pageErrors.watch(context);
      if (token) {
        const cookie = { name: 'rookery_session', value: token, url: origin, httpOnly: true };
        await context.addCookies([cookie]);
      }
      const page = await context.newPage();
      await page.goto(url);
      return page;
    });
    await Promise.all(contexts.map((context) => context.close()));
  },

  /**
   * Makes a tenant on the Team plan. Its people are Alex Adler (the admin), Bea Brook, Chidi Costa
   * and so on; each has an `api`, and `open(path)` gives a page where they are signed in.
   */
  newTeam: async ({ deployment, visit }, use) => {
    const cluster = { env: deployment.env, port: new URL(deployment.url).port };
    await use(async ({ users = 3, messages = 0, canSignIn = false, at = cluster } = {}) => {
      const env = { ...at.env, LOG_LEVEL: 'silent', USER_PASS: canSignIn ? PASSWORD : '' };
      const { tenants } = await seed(parseConfig(env), { tenants: 1, users, messages });
      const [{ slug, host, groupId, users: accounts }] = tenants;
      const url = `http://${host}:${at.port}`;
      const people = accounts.map((account) => ({
        ...account,
        api: createApi({ url, token: account.token, fetch: loopbackFetch }),
        open: (path = '/', options = {}) => visit(url + path, { token: account.token, ...options }),
      }));
      return { slug, url, groupId, people };
    });
  },

  /** A team on a node of its own, which reaches what `outbound` allows and shares no job queue. */
  newTeamApart: async ({ deployment, newTeam, expectErrors }, use, { parallelIndex }) => {
    const nodes = [];
    await use(async (outbound, settings = {}) => {
      const env = {
        ...deployment.env,
        ...settings,
        DB_NAME: deployment.spareDatabases[parallelIndex],
        REDIS_URL: '',
        PORT: '0',
        BIND_ADDRESS: '127.0.0.1',
        LOG_LEVEL: 'error',
      };
      const node = await startNode(parseConfig(env), outbound);
      nodes.push(node);
      return newTeam({ at: { env, port: node.port } });
    });
    // Its pages are still open, and try to connect again.
    expectErrors(/ERR_CONNECTION_REFUSED/, /WebSocket connection/);
    for (const node of nodes) await node.stop();
  },
});

/** Fails on any serious or critical finding of axe. */
export async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page })
    .options({
      preload: false,
      resultTypes: ['violations'],
      rules: { 'target-size': { enabled: true } },
    })
    .setLegacyMode()
    .analyze();
  const serious = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => ({ id, html, failureSummary })),
    );
  expect(serious).toEqual([]);
}

/** @type {import('dependency-cruiser').IConfiguration} */
module.exports = {
  forbidden: [
    { name: 'no-cycles', severity: 'error', from: {}, to: { circular: true } },
    {
      name: 'packages-know-no-app',
      severity: 'error',
      from: { path: '^packages/' },
      to: { path: '^apps/' },
    },
    {
      name: 'foundations-import-nothing-of-ours',
      severity: 'error',
      from: { path: '^packages/(protocol|calendar|sheets)/' },
      to: { path: '^packages/', pathNot: '^packages/$1/' },
    },
    {
      name: 'platform-knows-no-feature',
      severity: 'error',
      from: { path: '^apps/server/src/platform/' },
      to: { path: '^apps/server/src/', pathNot: '^apps/server/src/platform/' },
    },
    {
      name: 'the-kit-knows-no-feature',
      severity: 'error',
      from: { path: '^apps/web/src/ui/' },
      to: { path: '^apps/web/src/', pathNot: '^apps/web/src/ui/' },
    },
    {
      name: 'server-and-web-meet-only-in-packages',
      severity: 'error',
      from: { path: '^apps/(server|web)/' },
      to: { path: '^apps/', pathNot: '^apps/$1/' },
    },
    {
      name: 'only-tests-use-the-test-kit',
      severity: 'error',
      from: { pathNot: '/(testing|permissions)/' },
      to: { path: '^apps/server/src/testing/' },
    },
  ],
  options: {
    parser: 'swc',
    exclude: { path: ['node_modules', '/dist/', '\\.test\\.ts$', '\\.gen\\.ts$'] },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'node', 'default'],
    },
  },
};

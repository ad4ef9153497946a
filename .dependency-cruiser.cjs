/** From the lowest up. Each may import only those before it, and only through their `index.ts`. */
const MODULES = [
  'platform',
  'workspace',
  'files',
  'people',
  'chat',
  'teams',
  'notifications',
  'schedule',
  'sign-in',
  'administration',
  'hosting',
  'operations',
];

function layers(app, modules, entries = ['index']) {
  const inside = (names) => `^apps/${app}/src/(${names.join('|')})/`;
  return [
    ...modules.map((name, at) => ({
      name: `${app}-${name}-imports-only-lower-modules`,
      severity: 'error',
      from: { path: inside([name]) },
      to: {
        path: `^apps/${app}/src/`,
        pathNot: inside([...modules.slice(0, at + 1), 'migrations']),
      },
    })),
    {
      name: `${app}-modules-are-entered-through-their-index`,
      severity: 'error',
      from: { path: `^apps/${app}/src/([^/]+)`, pathNot: inside(['testing', 'migrations']) },
      to: {
        path: inside(modules),
        pathNot: [
          `^apps/${app}/src/$1/`,
          '^apps/web/src/platform/ui/base\\.css$',
          `^apps/${app}/src/[^/]+/(${entries.join('|')})\\.ts$`,
        ],
      },
    },
  ];
}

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
    ...layers('server', MODULES),
    ...layers('web', MODULES, ['index', 'worker']),
    {
      name: 'the-service-worker-loads-no-screens',
      severity: 'error',
      from: { path: '^apps/web/src/worker/' },
      to: { path: '^apps/web/src/[^/]+/index\\.ts$', reachable: true },
    },
    {
      name: 'the-kit-knows-no-feature',
      severity: 'error',
      from: { path: '^apps/web/src/platform/ui/' },
      to: { path: '^apps/web/src/', pathNot: '^apps/web/src/platform/ui/' },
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
      from: { pathNot: '/testing/' },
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

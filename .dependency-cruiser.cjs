// The rules for imports between packages and between folders. `npm run lint:imports` checks them.
const fs = require('node:fs');
const path = require('node:path');

/** Each of these may import only those before it. The other packages are built on the public API. */
const LAYERS = ['context', 'core', 'script', 'config', 'decaflog'];
const TESTS = '\\.test\\.ts$|/fixtures/|/exports/testing\\.ts$|^test-support/';

/** A pattern for each file that the `exports` of a package name. */
const exportedFiles = fs.readdirSync(path.join(__dirname, 'packages')).flatMap((name) => {
  const { exports } = require(`./packages/${name}/package.json`);
  return Object.values(exports).map((file) => `^${path.posix.join('packages', name, file).replace('*', '[^/]+')}$`);
});

const rules = [
  {
    name: 'unresolvable',
    comment: "The module does not exist, or the package's `exports` do not name it.",
    from: {},
    to: { couldNotResolve: true },
  },
  {
    name: 'undeclared-dependency',
    comment: 'Add the dependency to the nearest package.json.',
    from: {},
    to: { dependencyTypes: ['npm-no-pkg', 'npm-unknown'] },
  },
  {
    name: 'dev-dependency-in-published-code',
    from: { path: '^packages/(?!bench/|conformance/)', pathNot: TESTS },
    to: { dependencyTypes: ['npm-dev'], dependencyTypesNot: ['type-only', 'type-import', 'npm-peer'] },
  },
  {
    name: 'path-into-another-package',
    comment: 'Import it by its name, such as @decaflog/core.',
    from: { path: '^(packages/[^/]+|examples|test-support)/' },
    to: { path: '^(packages|test-support)/', pathNot: '^$1/', dependencyTypes: ['local'] },
  },
  {
    name: 'file-that-is-not-exported',
    comment: 'The build scripts use paths, since they also run where no package is linked, but only to exported files.',
    from: { path: '^scripts/' },
    to: { path: '^packages/', pathNot: exportedFiles },
  },
  {
    name: 'own-exports',
    comment: 'Inside a package, import the module itself.',
    from: { path: '^(packages/[^/]+)/' },
    to: { path: '^$1/src/exports/' },
  },
  ...LAYERS.map((name, index) => ({
    name: 'higher-layer',
    comment: `Imports point one way: ${LAYERS.join(' ← ')}.`,
    from: { path: `^packages/${name}/`, pathNot: TESTS },
    to: { path: `^(dist/|test-support/|packages/(?!(${LAYERS.slice(0, index + 1).join('|')})/))` },
  })),
  {
    name: 'second-copy-of-state',
    comment: 'This code is bundled apart from the runtime. Import values from "decaflog" or its tooling module.',
    from: { path: '^packages/(cli|integrations|locations|conformance|bench)/', pathNot: TESTS },
    to: {
      path: `^packages/(${LAYERS.join('|')})/`,
      pathNot: '^packages/(core/src/exports/(pure|call-sites)|decaflog/src/tooling)\\.ts$',
      dependencyTypesNot: ['type-only', 'type-import'],
    },
  },
];

module.exports = {
  forbidden: rules.map((rule) => ({ severity: 'error', ...rule })),
  options: {
    doNotFollow: { path: 'node_modules|^dist/' },
    exclude: { path: '^packages/conformance/cases/' },
    tsPreCompilationDeps: true,
    // No tsconfig is given, so a package is found as Node finds it: through its link in node_modules and its `exports`.
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['require', 'import', 'node', 'default'] },
  },
};

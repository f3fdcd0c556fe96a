// No folder may import values from a folder that leads back to it. This is a run of its own, because it has to leave
// out imports of types and the tests, which the rules in .dependency-cruiser.cjs cover.
module.exports = {
  forbidden: [{ name: 'circle-of-folders', severity: 'error', scope: 'folder', from: {}, to: { circular: true } }],
  options: {
    includeOnly: '^packages/[^/]+/src/',
    exclude: { path: 'node_modules|\\.test\\.ts$|/fixtures/|/exports/testing\\.ts$' },
    tsPreCompilationDeps: false,
    enhancedResolveOptions: { exportsFields: ['exports'] },
  },
};

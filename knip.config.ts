// Finds files, exports and dependencies that nothing uses. `npm run lint:unused` runs it.
import type { KnipConfig } from 'knip';

/** knip sees no use of a module's exports in `require(…) as typeof import(…)`, our way to load on demand. This shows it one. */
function withOnDemandImports(source: string): string {
  const ids = Array.from(source.matchAll(/require\('((?:\.|@decaflog\/)[^']+)'\) as typeof import/g), ([, id]) => id);
  return source + ids.map((id, n) => `import * as onDemand${n} from '${id}'; Object.values(onDemand${n});`).join('\n');
}

/** An entry is a file that is run, bundled or substituted by its path. knip finds the targets of `exports` by itself. */
const withEntries = (...entries: string[]) => ({
  entry: ['src/**/*.test.ts', ...entries],
  project: ['src/**/*.ts'],
});

export default {
  compilers: { ts: withOnDemandImports },
  // A type in an exported signature may be exported with it.
  ignoreExportsUsedInFile: { interface: true, type: true },
  // Only dist/ uses the `imports` of package.json.
  exclude: ['subpaths'],
  // The recorders run Java, and two tests get a terminal from util-linux's `script`.
  ignoreBinaries: ['java', 'javac', 'mvn', 'script'],
  workspaces: {
    '.': {
      entry: ['scripts/{check-doc-code,*.test}.ts'],
      project: ['scripts/**'],
      // These are for dist/, which knip does not read.
      ignoreDependencies: [
        '@babel/parser',
        '@opentelemetry/api',
        'acorn',
        'fast-xml-parser',
        'iconv-lite',
        'luxon',
        'node-forge',
        'yaml',
        'kafkajs',
        'nodemailer',
      ],
    },
    examples: {
      entry: ['*/main.{ts,js}', '*/server.ts', '*.test.ts', 'framework-types.ts'],
      // For the code blocks of the docs, which are compiled as if they stood in examples/.
      ignoreDependencies: ['pino-http'],
    },
    'packages/*': { ...withEntries(), includeEntryExports: true },
    'packages/bench': withEntries('src/programs/**/*.ts'),
    'packages/cli': withEntries('src/bin.ts'),
    'packages/conformance': withEntries('src/record/record*.ts', 'src/replay/player.ts'),
    'packages/core': {
      ...withEntries('src/**/fixtures/**/record.ts'),
      includeEntryExports: true,
      // Only the child processes of tests load these.
      ignoreDependencies: ['@opentelemetry/exporter-logs-otlp-http', 'opentelemetry-api-1.10'],
    },
    'packages/decaflog': withEntries(
      'src/{runtime-entry,older-runtime}.ts',
      'src/{bundled,web}/*.ts',
      'src/**/record.ts',
    ),
    'packages/locations': {
      ...withEntries('src/{locations,hooks,loader,plugin}.ts'),
      // The tests load these in child processes.
      ignoreDependencies: ['vite', 'webpack'],
    },
    'packages/integrations': {
      ...withEntries('src/*.ts'),
      // The tests load these by computed names, or from webpack's own dependencies.
      ignoreDependencies: [/^@rollup\/plugin-/, 'enhanced-resolve'],
    },
  },
} satisfies KnipConfig;

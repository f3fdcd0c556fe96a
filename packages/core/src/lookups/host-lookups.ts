import path from 'node:path';
import { systemPropertyFor } from '../environment/spring/logging-properties';
import { environmentVariable } from '../environment/system-properties';
import { definePlugin } from '../plugins/define-plugin';

export const systemLookup = definePlugin({
  kind: 'lookup',
  name: 'sys',
  description: 'A system property.',
  create: (_, context) => {
    const lookup = (key: string): string | undefined => systemPropertyFor(context, key);
    // Some of the properties come from Spring's files.
    return { fromHost: true, lookup, prepare: lookup };
  },
});

export const environmentLookup = definePlugin({
  kind: 'lookup',
  name: 'env',
  description: 'An environment variable.',
  create: () => ({ fromHost: true, lookup: environmentVariable }),
});

export const mainLookup = definePlugin({
  kind: 'lookup',
  name: 'main',
  description: 'An argument of the program: by its index from 0, or by the argument before it.',
  create: () => ({
    fromHost: true,
    lookup(key) {
      const values = process.argv.slice(2);
      const before = values.lastIndexOf(key);
      const index = /^(0|[1-9]\d*)$/.test(key) && Number(key) < values.length ? Number(key) : -1;
      return index > before ? values[index] : before < 0 ? undefined : values[before + 1];
    },
  }),
});

export const log4jLookup = definePlugin({
  kind: 'lookup',
  name: 'log4j',
  description: "The configuration file's `configLocation`, or its folder, `configParentLocation`.",
  create: (_, { configuration }) => ({
    fromHost: true,
    lookup(key) {
      const { location, remote } = configuration;
      if (location === undefined) return undefined;
      if (key === 'configLocation') return remote ? location : path.resolve(location);
      if (key !== 'configParentLocation') return undefined;
      return remote ? location.slice(0, location.lastIndexOf('/')) : path.dirname(path.resolve(location));
    },
  }),
});

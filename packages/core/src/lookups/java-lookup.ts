import os from 'node:os';
import { platformProperty } from '../environment/platform-properties';
import { definePlugin } from '../plugins/define-plugin';

const architecture = (): string =>
  `architecture: ${platformProperty('os.arch')}-${/64|s390x/.test(process.arch) ? 64 : 32}`;
const locale = (): string => ['user.language', 'user.country'].map(platformProperty).filter(Boolean).join('_');

const FACTS: Readonly<Record<string, () => string>> = {
  version: () => `Node.js version ${process.versions.node}`,
  runtime: () => `Node.js (build ${process.version})`,
  vm: () => `V8 (build ${process.versions.v8})`,
  os: () => `${platformProperty('os.name')} ${platformProperty('os.version')}, ${architecture()}`,
  hw: () => `processors: ${os.availableParallelism()}, ${architecture()}`,
  locale: () => `default locale: ${locale()}, platform encoding: UTF-8`,
};

export const javaLookup = definePlugin({
  kind: 'lookup',
  name: 'java',
  description: "The runtime's `version`, `runtime`, `vm`, `os`, `hw` or `locale`, which here are those of Node.js.",
  create() {
    const known = new Map<string, string>();
    return {
      fromHost: true,
      lookup(key) {
        if (!Object.hasOwn(FACTS, key)) throw new Error(`\${java:…} knows only ${Object.keys(FACTS).join(', ')}`);
        if (!known.has(key)) known.set(key, FACTS[key]!());
        return known.get(key);
      },
    };
  },
});

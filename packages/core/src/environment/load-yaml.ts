import { lazyModule } from '../platform/lazy-module';

export const loadYaml = lazyModule('yaml', () => require('yaml') as typeof import('yaml'));

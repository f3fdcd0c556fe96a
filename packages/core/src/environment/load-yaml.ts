import { lazyModule } from './lazy-module';

export const loadYaml = lazyModule('yaml', () => require('yaml') as typeof import('yaml'));

import type { Config } from 'jest';

// Node 22 and later run this file themselves, as CommonJS or as a module, whichever its syntax suggests.
const { pathsToModuleNameMapper } = require('ts-jest') as typeof import('ts-jest');
const { compilerOptions } = require('./tsconfig.base.json') as typeof import('./tsconfig.base.json');

const config: Config = {
  roots: ['<rootDir>/packages', '<rootDir>/examples', '<rootDir>/scripts'],
  testMatch: ['**/*.test.ts'],
  transform: { '\\.ts$': ['ts-jest', { tsconfig: '<rootDir>/tsconfig.base.json' }] },
  moduleNameMapper: pathsToModuleNameMapper(compilerOptions.paths, { prefix: '<rootDir>' }),
  globalSetup: '<rootDir>/scripts/ensure-build.ts',
  setupFilesAfterEnv: ['<rootDir>/test-support/setup.ts'],
  testTimeout: 120_000,
  collectCoverageFrom: ['packages/*/src/**/*.ts', '!packages/{bench,conformance}/**', '!**/fixtures/**'],
};

// `export default` makes Node 22 and 24 warn about the module's type.
module.exports = config;

import type { Config } from 'jest';

const config: Config = {
  roots: ['<rootDir>/packages', '<rootDir>/examples', '<rootDir>/scripts'],
  testMatch: ['**/*.test.ts'],
  transform: { '\\.ts$': ['ts-jest', { tsconfig: '<rootDir>/tsconfig.base.json' }] },
  moduleNameMapper: {
    '^decaflog$': '<rootDir>/packages/decaflog/src/api.ts',
    '^decaflog/(.*)$': '<rootDir>/packages/integrations/src/$1',
    '^@decaflog/test-support/(.*)$': '<rootDir>/test-support/$1',
    '^@decaflog/([^/]+)/(.*)$': '<rootDir>/packages/$1/src/$2',
  },
  setupFilesAfterEnv: ['<rootDir>/test-support/setup.ts'],
  testTimeout: 120_000,
};

// `export default` makes Node 22 and 24 warn about the module's type.
module.exports = config;

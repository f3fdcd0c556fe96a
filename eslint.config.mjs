import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';

const TESTS = ['**/*.test.ts', '**/fixtures/**', 'test-support/**'];

export default ts.config(
  { ignores: ['dist', 'coverage', 'packages/conformance/cases'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      // Rarely needed modules are loaded on first use, and logging is synchronous.
      '@typescript-eslint/no-require-imports': 'off',
      // Layouts escape control characters.
      'no-control-regex': 'off',
    },
  },
  { files: TESTS, rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  {
    files: ['packages/{context,core,script,config,decaflog}/src/**/*.ts'],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          name: 'node:fs',
          allowTypeImports: true,
          message: "Take fs from core's platform/file-system, which jest.mock('fs') does not reach.",
        },
      ],
    },
  },
);

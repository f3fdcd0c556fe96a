import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Imports point one way: each package may import only those before it. */
const LAYERS = ['context', 'core', 'script', 'config', 'decaflog'];
const TESTS = ['**/*.test.ts', '**/fixtures/**', 'test-support/**'];

const forbid = (packages, ...patterns) => ({
  files: packages.map((name) => `packages/${name}/src/**/*.ts`),
  ignores: TESTS,
  rules: {
    '@typescript-eslint/no-restricted-imports': [
      'error',
      { patterns: [{ regex: `^(\\.\\./)+(${LAYERS.join('|')})/src/`, message: 'Use @decaflog/NAME/….' }, ...patterns] },
    ],
  },
});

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
  LAYERS.map((name, index) =>
    forbid(
      [name],
      {
        regex: `^(decaflog($|/)|@decaflog/(?!(${LAYERS.slice(0, index).join('|')})/))`,
        message: `Imports point one way: ${LAYERS.join(' ← ')}.`,
      },
      {
        regex: '^node:fs$',
        allowTypeImports: true,
        message: "Take fs from core's environment/file-system, which jest.mock('fs') does not reach.",
      },
    ),
  ),
  forbid(['cli', 'integrations', 'conformance', 'bench'], {
    // The short forms and these helpers for text hold no state.
    regex:
      '^@decaflog/(?!decaflog/tooling$|core/messages/short-forms/|core/text/(java-regex-(tree|references)|replace-each)$)',
    allowTypeImports: true,
    message: 'A second bundled copy would hold its own state: import "decaflog" or its tooling module.',
  }),
);

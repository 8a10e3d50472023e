import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What each folder may not import: the layers of docs/architecture.md. */
const forbidden = {
  hdl: 'compiler|results|report|harness',
  compiler: 'hdl/(?!isa/)[^/]+|results|report|harness',
  results: 'hdl|compiler|report|harness',
  report: 'hdl|compiler|harness',
};

/** Tests and their support code may cross layers, so that a compiler test can run what it compiled. */
const tests = ['**/*.test.ts', '**/testing/**'];

export default [
  { ignores: ['out/', 'result/'] },
  js.configs.recommended,
  ...typescript.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-non-null-assertion': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.ts'],
    ignores: tests,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  ...Object.entries(forbidden).map(([folder, others]) => ({
    files: [`${folder}/**/*.ts`],
    ignores: tests,
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: `^(\\.\\./)+(${others})(/|$)`, message: `${folder}/ may not import this layer.` }] },
      ],
    },
  })),
];

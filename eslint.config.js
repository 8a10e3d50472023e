import { dirname, relative, resolve, sep } from 'node:path';
import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What each folder may not import: the layers of docs/architecture.md. */
const forbidden = {
  compiler: ['machines', 'hdl', 'results', 'report', 'harness'],
  machines: ['hdl', 'results', 'report', 'harness'],
  hdl: ['compiler', 'results', 'report', 'harness'],
  results: ['compiler', 'machines', 'hdl', 'report', 'harness'],
  report: ['compiler', 'machines', 'hdl', 'harness'],
};

/** The folders inside a layer, from the top down. Each may import only those after it. */
const order = {
  compiler:
    'index.ts pipeline.ts options.ts supercompile optimise reference emit transform specialise flite modules desugar types ' +
    'scope syntax known.ts source primitives core fingerprint.ts cache-directory.js',
  harness:
    'generate cli explain compare reference synth run executors cells load factors backends compile programs job yaml host basics',
};

/** A rule for imports, static or not, that resolves each path before it judges it. */
const layers = {
  create(context) {
    const placeOf = (file) => relative(import.meta.dirname, file).split(sep);
    const [layer, folder] = placeOf(context.filename);
    const folders = order[layer]?.split(' ') ?? [];
    const check = ({ source }) => {
      if (!source?.value?.startsWith?.('.')) return;
      const [otherLayer, other] = placeOf(resolve(dirname(context.filename), source.value));
      const isAbove =
        otherLayer === layer && folders.includes(other) && folders.indexOf(other) < folders.indexOf(folder);
      if (forbidden[layer]?.includes(otherLayer))
        context.report({ node: source, message: `${layer}/ may not import ${otherLayer}/.` });
      else if (isAbove)
        context.report({ node: source, message: `${layer}/${folder}/ comes after ${other}/, so may not import it.` });
    };
    const kinds = ['ImportDeclaration', 'ImportExpression', 'ExportNamedDeclaration', 'ExportAllDeclaration'];
    return Object.fromEntries(kinds.map((kind) => [kind, check]));
  },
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
    plugins: { thunkbench: { rules: { layers } } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'thunkbench/layers': 'error',
    },
  },
];

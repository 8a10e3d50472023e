import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { PACKAGE_ROOT } from '../host/paths.ts';
import { jsonSchemas } from './json-schema.ts';

const [experiment, program] = Object.values(jsonSchemas()).map((schema) => new Ajv().compile(schema));
const read = (file: string) => readFileSync(join(PACKAGE_ROOT, file), 'utf8');
const errorsIn = (validate: typeof experiment, text: string) =>
  validate!(parse(text, { merge: true })) ? [] : validate!.errors;

test("an editor accepts the package's own files", () => {
  for (const file of globSync(['harness/experiments/*.yaml', 'examples/*/*.yaml'], { cwd: PACKAGE_ROOT })) {
    expect(errorsIn(experiment, read(file)), file).toEqual([]);
  }
  for (const file of globSync('programs/*/*/program.yaml', { cwd: PACKAGE_ROOT })) {
    expect(errorsIn(program, read(file)), file).toEqual([]);
  }
});

test("an editor accepts the manual's examples", () => {
  const examples = [...read('docs/experiments.md').matchAll(/```yaml\n(\w.*?)```/gs)].map(([, text]) => text!);
  expect(examples.length).toBeGreaterThan(5);
  for (const text of examples) {
    expect(errorsIn(experiment, /^programs:/m.test(text) ? text : `programs: p\n${text}`), text).toEqual([]);
  }
});

test.each([
  'name: no programs',
  'programs: p\nmatrx: {}',
  'programs: p\nrepeat: 0',
  'programs: [{ program: p, arg: 1 }]',
])('an editor marks %j', (text) => expect(errorsIn(experiment, text)).not.toEqual([]));

import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { afterAll, expect, it } from 'vitest';
import { compile } from '../../machines/reduceron/testing/compile.ts';
import { languageCases, wrongCases } from './testing/cases.ts';
import { mutations } from './testing/mutate.ts';
import { diagnostics } from './testing/run.ts';

const folder = mkdtempSync(join(tmpdir(), 'thunkbench-mutation-'));
afterAll(() => rmSync(folder, { recursive: true }));

it('answers a damaged program with an image or with diagnostics, and never throws anything else', () => {
  // One copy of everything that the cases import or include.
  const cases = [...languageCases, ...wrongCases];
  for (const source of new Set(cases.map(({ file }) => dirname(file)))) cpSync(source, folder, { recursive: true });
  const damaged = fc.oneof(
    ...cases.map(({ name, text }) =>
      fc.record({ literate: fc.constant(name.endsWith('.lhs')), text: mutations(text, 3) }),
    ),
  );

  let compiled = 0;
  const property = fc.property(damaged, ({ literate, text }) => {
    const file = join(folder, literate ? 'Damaged.lhs' : 'Damaged.hs');
    writeFileSync(file, text);
    const found = diagnostics(file, 'large', (path, options) => compile(path, { ...options, checkCore: true }));
    if (found.length === 0) compiled++;
    for (const { at, message } of found.filter((diagnostic) => diagnostic.file === file)) {
      expect(at.line).toBeGreaterThanOrEqual(1);
      expect(at.line).toBeLessThanOrEqual(text.split('\n').length);
      expect(at.column).toBeGreaterThanOrEqual(1);
      expect(message).not.toMatch(/\[object|\bNaN\b/);
    }
  });
  fc.assert(property, { seed: 2007, numRuns: 600 });
  expect(compiled).toBeGreaterThan(20);
});

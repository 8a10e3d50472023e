import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { AREA_PRINTS, withShapes } from './testing/shapes.ts';

test('GHC gets the same packages', async () => {
  const experiment =
    'programs: [./shapes:area, ./Use.hs]\npackages: ./shapes\nwith: { backend: ghc }\nrepeat: 1\nwarmup: 0';
  const { records } = await withShapes().run(experiment);
  expect(records.map(({ output, message }) => message ?? output!.excerpt)).toEqual([AREA_PRINTS, '264\n']);
});

test.each([
  [['shapes:area'], 'area', AREA_PRINTS],
  [['Use.hs', '--package', 'shapes', '--flags=-metric'], 'Use', '136\n'],
])('add %j makes a benchmark that needs nothing outside its folder', async (words, name, expected) => {
  const workspace = withShapes();
  const { stdout, stderr } = await workspace.cli(['add', ...words]);
  expect(stdout, stderr).toMatch(/is from GHC.*\nThe simulator prints the same/);
  expect(workspace.read(`benchmarks/${name}/expected.stdout`)).toBe(expected);
  rmSync(workspace.path('shapes'), { recursive: true });
  const { records } = await workspace.run(`programs: ./benchmarks/${name}`);
  expect(records.map(({ checked, message }) => message ?? checked)).toEqual(['expected']);
});

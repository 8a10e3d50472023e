import { expect, test } from 'vitest';
import { Workspace } from '../../testing/workspace.ts';
import { inRange } from './conditions.ts';
import { planPackages } from './plan.ts';
import { AREA_PRINTS, withShapes } from './testing/shapes.ts';

const fail = (message: string) => {
  throw new Error(message);
};

test.each([
  ['>= 4.9 && < 5', true],
  ['== 4.15.*', true],
  ['== 4.15', false],
  ['> 4.15.1', true],
  ['<= 4.15.1', false],
  ['^>= 4.15.1', true],
  ['^>= 4.14', false],
  ['^>= { 4.14, 4.15 }', true],
  ['(< 4 || > 5) && -any', false],
])('4.15.1.0 in %s', (range, expected) => expect(inRange('4.15.1.0', range, fail)).toBe(expected));

test('an executable and a library run, and run again when a flag or a header changes', async () => {
  const workspace = withShapes();
  const printed = async (keys: string) =>
    (await workspace.run(`programs: [./shapes:area, ./Use.hs]\npackages: ./shapes\n${keys}`)).records.map(
      ({ output, message }) => message ?? output!.excerpt,
    );
  expect(await printed('')).toEqual([AREA_PRINTS, '264\n']);
  expect((await printed('flags: -metric'))[1]).toBe('136\n');
  workspace.write({ 'shapes/include/unit.h': '#define UNIT 0\n' });
  expect((await printed(''))[1]).toBe('64\n');
});

test('the command line names what is missing', async () => {
  const workspace = withShapes({ 'Peek.hs': 'import Internal\nimport Units\nmain = print (\\case { _ -> 1 })\n' });
  const said = async (...args: string[]) => (await workspace.cli(['check', ...args])).stderr;
  expect(await said('shapes')).toContain('name one: shapes:area or shapes:broken');
  expect(await said('shapes:broken')).toMatch(/^shapes.shapes.cabal:\d+:3: error: broken depends on lens, which/);
  const peek = await said('Peek.hs', '--package', 'shapes');
  expect(peek).toContain('Internal is a hidden module of the package shapes');
  expect(peek).toContain('needs the extension LambdaCase');
});

test.each([
  ['library\n  import: other', /p.cabal:4:3: error: there is no common stanza "other"/],
  ['common a\n  import: a\nlibrary\n  import: a', /imports itself/],
  ['library\n  if flag(fast)\n    cpp-options: -DA', /there is no flag "fast"/],
  ['library\n  if os(linux) &&\n    cpp-options: -DA', /ends too soon/],
  ['library\n  else\n    cpp-options: -DA', /follows no "if"/],
  ['library {\n  exposed-modules: A', /never closed/],
  ['library\n  exposed-modules A', /expected a field, with a colon/],
  ['library\n  build-depends: p', /in a cycle/],
  ['executable e\n  main-is: M.hs', /has no library/],
])('a package with %j is refused', (body, message) => {
  const workspace = new Workspace({ 'p.cabal': `name: p\nversion: 1\n${body}\n` });
  expect(() => planPackages({ packages: [workspace.root], flags: [] })).toThrow(message);
});

test('a file as an editor on Windows saves it is the same package', () => {
  const workspace = withShapes();
  const plan = () => planPackages({ packages: [workspace.path('shapes')], flags: [] });
  const clean = plan();
  workspace.write({
    'shapes/shapes.cabal': `\uFEFF${workspace.read('shapes/shapes.cabal').replaceAll('\n', ' \r\n')}`,
  });
  expect(plan()).toEqual(clean);
});

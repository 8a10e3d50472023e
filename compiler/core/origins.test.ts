import { expect, test } from 'vitest';
import inliner from '../../examples/inliner/inline.ts';
import { compile } from '../../machines/reduceron/testing/compile.ts';
import { bare, sample } from '../testing/run.ts';
import { children } from './traverse.ts';

/** The one function of Origins.hs that has each primitive. */
const WRITTEN_IN = {
  intXor: 'Main.tiny',
  intAnd: 'Main.masked',
  intPopCount: 'Main.counted',
  intTrailingZeros: 'Main.wide',
  intLeadingZeros: 'Main.total',
  intOr: 'Main.Shape@Colour@area',
};

/** Each of those primitives with the origin of the code that it is in. */
function found({ definitions }) {
  const uses = new Set();
  const visit = (expr, around) => {
    const origin = expr.origin ?? around;
    if (expr.kind === 'prim' && expr.name in WRITTEN_IN) uses.add(`${expr.name} in ${origin}`);
    for (const child of children(expr)) visit(child, origin);
  };
  for (const { value, origin } of definitions) visit(value, origin);
  return [...uses].sort();
}

/** Gives the definitions that are left at the end. */
function expectMarksKept(options) {
  const expected = Object.entries(WRITTEN_IN).map(([name, origin]) => `${name} in ${origin}`);
  let [library, last] = [];
  const afterPass = (name, program) => {
    const uses = found((last = program));
    library ??= uses.filter((use) => !use.includes('Main.'));
    expect(
      uses.filter((use) => !library.includes(use)),
      `after ${name}`,
    ).toEqual(expected.sort());
  };
  compile(sample('Origins'), { profile: 'large', afterPass, ...options });
  return last.definitions.map(({ name }) => name);
}

test.each(['off', 'none', 'supero'])('every pass keeps the marks under %s', (supercompile) => {
  expect(expectMarksKept({ supercompile }).includes('Main.tiny')).toBe(supercompile !== 'supero');
});

test('so does an inliner that knows nothing of them', () => {
  expect(expectMarksKept({ passes: [inliner] })).not.toContain('Main.masked');
});

test('after a pass that drops them, each definition marks its code again', () => {
  expect(expectMarksKept({ passes: [{ name: 'bare', run: bare }, inliner] })).not.toContain('Main.masked');
});

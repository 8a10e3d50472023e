import { describe, expect, test } from 'vitest';
import { compile, evaluate, toCore } from '../machines/reduceron/testing/compile.ts';
import { app, lam, letIn, variable } from './core/syntax.ts';
import { mapDefinitions, subexpressions, transform } from './core/traverse.ts';
import { PLACES } from './options.ts';
import { bare, run, sample } from './testing/run.ts';

const FILE = sample('Small');
const ANSWER = 3775;
const profile = 'ifl2007';

const image = (options) => compile(FILE, { profile, checkCore: true, ...options });
const cycles = (options) => run(image(options)).metrics.cycles.total;

function passesRun(options) {
  const names = [];
  image({ ...options, afterPass: (name) => names.push(name) });
  return names;
}

const COMBINATIONS = ['off', 'none', 'supero'].flatMap((supercompile) =>
  [false, true].map((optimise) => ({ supercompile, optimise })),
);

test.each(COMBINATIONS)('supercompile $supercompile with optimise $optimise keeps the answer', (options) => {
  expect(run(image(options)).answer).toBe(ANSWER);
  expect(evaluate(toCore(FILE, { profile, ...options }), { profile })).toMatchObject({ value: ANSWER });
});

test('optimise follows supercompile where it is not set, and alone is the mode none', () => {
  expect(image({})).toEqual(image({ optimise: false }));
  expect(image({ supercompile: 'supero' })).toEqual(image({ supercompile: 'supero', optimise: true }));
  expect(image({ optimise: true })).toEqual(image({ supercompile: 'none' }));
});

test('each of the two factors saves cycles without the other, and most together', () => {
  const [neither, both] = [cycles({}), cycles({ supercompile: 'supero' })];
  for (const alone of [cycles({ optimise: true }), cycles({ supercompile: 'supero', optimise: false })]) {
    expect(alone).toBeLessThan(neither);
    expect(both).toBeLessThan(alone);
  }
});

test('with optimise off, the supercompiler is the only pass that is added', () => {
  expect(passesRun({ supercompile: 'supero', optimise: false })).toEqual(passesRun({}).toSpliced(1, 0, 'supercompile'));
});

test("a user's passes run at their places, whatever their order", () => {
  const passes = PLACES.toReversed().map((at) => ({ name: at, at, run: (program) => program }));
  const names = passesRun({ supercompile: 'supero', passes });
  expect(names.slice(0, names.indexOf('trapFailures'))).toEqual([
    ...['frontEnd', 'before-optimise', 'placeConstants', 'makeSupercombinators'],
    ...['before-supercompile', 'supercompile', 'after-supercompile'],
    ...['simplify', 'dropUnusedParameters', 'dropUnreachable', 'inlineSteps', 'simplify', 'dropUnusedParameters'],
    'after-optimise',
  ]);
});

/** Puts each call under a lambda and a let of two bindings, whose names shadow others. */
function obscure(program) {
  const hide = (expr) => {
    if (expr.kind !== 'app' || expr.fn.kind !== 'global') return expr;
    const bindings = [
      { name: 'x_1', value: lam(['unused'], expr) },
      { name: 'x_2', value: expr.args[0] },
    ];
    return letIn(bindings, app(variable('x_1'), [variable('x_2')]));
  };
  return mapDefinitions(program, (value) => transform(value, hide));
}

describe.each(PLACES)('a pass at %s', (at) => {
  test.each(COMBINATIONS)('changes no image by dropping what is optional: $supercompile, $optimise', (options) => {
    expect(image({ ...options, passes: [{ name: 'bare', at, run: bare }] }).code).toEqual(image(options).code);
  });

  test.each(COMBINATIONS)('may return any Core, which is what runs: $supercompile, $optimise', (options) => {
    const changed = image({ ...options, passes: [{ name: 'obscure', at, run: obscure }] });
    expect(run(changed).answer).toBe(ANSWER);
    // The supercompiler can see through it.
    if (options.supercompile !== 'supero' || at.startsWith('after'))
      expect(changed.code).not.toEqual(image(options).code);
  });
});

test('only a pass before the optimiser sees a lambda, and only one before the supercompiler sees it passed', () => {
  const seen = {};
  const look = (at) => (program) => {
    const inner = program.definitions.flatMap(({ value }) => subexpressions(value).slice(1));
    seen[at] = [inner.some(({ kind }) => kind === 'lam'), inner.some(({ name }) => name === 'Main.each')];
    return program;
  };
  image({ supercompile: 'supero', passes: PLACES.map((at) => ({ name: at, at, run: look(at) })) });
  expect(seen).toEqual({
    'before-optimise': [true, true],
    'before-supercompile': [false, true],
    'after-supercompile': [false, false],
    'after-optimise': [false, false],
  });
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lower } from '../../../machines/reduceron/testing/compile.ts';
import { checkProgram } from '../../core/check.ts';
import { asFunction } from '../../core/shapes.ts';
import { programs } from '../../core/testing/generate.ts';
import { readProgram } from '../../core/testing/read.ts';
import { meaning } from '../../../machines/reduceron/lower/testing/endings.ts';
import { danvySchultzParameters } from './danvy-schultz.ts';
import { liftLambdas } from './index.ts';
import { johnssonParameters } from './johnsson.ts';
import { LIFT_MODES } from './modes.ts';
import { optimalParameters } from './optimal.ts';

/** Function i lies inside an earlier one and declares `xi`. It uses and calls only what is in its scope. */
const nestedFunctions = fc
  .array(
    fc.record({
      parent: fc.nat(),
      uses: fc.array(fc.nat(), { maxLength: 2 }),
      calls: fc.array(fc.nat(), { minLength: 1, maxLength: 4 }),
    }),
    { minLength: 2, maxLength: 16, size: 'max' },
  )
  .map((choices) => {
    const parents = choices.map(({ parent }, index) => (index === 0 ? -1 : index - 1 - (parent % Math.min(index, 4))));
    const ancestors = (index: number): number[] =>
      parents[index] < 0 ? [] : [parents[index], ...ancestors(parents[index])];
    const nodes = choices.map((_, index) => ({ declares: new Set([`x${index}`]), uses: new Set<string>(), calls: [] }));
    choices.forEach(({ uses, calls }, index) => {
      const outer = ancestors(index);
      const visible = nodes.filter((_, other) => parents[other] === index || outer.includes(parents[other]));
      if (index > 0) for (const use of uses) nodes[index].uses.add(`x${outer[use % outer.length]}`);
      nodes[index].calls = [...new Set(calls.map((call) => visible[call % visible.length]))];
    });
    const sees = (node, name) => ancestors(nodes.indexOf(node)).includes(Number(name.slice(1)));
    return { root: nodes[0], sees };
  });

test('the dominator method gives Johnsson’s parameter sets', () => {
  const property = fc.property(nestedFunctions, ({ root }) => {
    const found = optimalParameters(root, { steps: 0 });
    for (const [node, names] of johnssonParameters(root, { steps: 0 }))
      expect([...found.get(node)].sort()).toEqual([...names].sort());
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test('Danvy and Schultz give each function what it needs and what its callees take, and sometimes more', () => {
  let generous = 0;
  const property = fc.property(nestedFunctions, ({ root, sees }) => {
    const found = danvySchultzParameters(root, { steps: 0 }, sees);
    for (const [node, least] of johnssonParameters(root, { steps: 0 })) {
      const wanted = [...least, ...node.calls.flatMap((callee) => [...found.get(callee)])];
      expect(wanted.filter((name) => !found.get(node).has(name) && !node.declares.has(name))).toEqual([]);
      if (found.get(node).size > least.size) generous++;
    }
  });
  fc.assert(property, { seed: 2, numRuns: 1000 });
  expect(generous).toBeGreaterThan(20);
});

function lifted(mode, text) {
  let figures;
  const program = liftLambdas(mode, (lifting) => (figures = lifting)).run(readProgram(text));
  checkProgram(program, mode);
  const params = program.definitions.map(({ name, value }) => [name, asFunction(value).params.join(' ')]);
  return { params: Object.fromEntries(params), ...figures };
}

test.each([
  ['optimal', { 'main.g': 'x a', 'main.h': 'y b', 'main.i': 'c' }, 2],
  ['johnsson', { 'main.g': 'x a', 'main.h': 'y b', 'main.i': 'c' }, 2],
  ['danvy-schultz', { 'main.g': 'x y a', 'main.h': 'x y b', 'main.i': 'x y c' }, 6],
])('%s lifts the paper’s Figure 1 as the paper does', (mode, params, extraParameters) => {
  const figure1 = `
    (main () (letrec ((f (\\ (x y) (letrec ((g (\\ (a) (x (i a)))) (h (\\ (b) (f y b))) (i (\\ (c) (f c c)))) (g (h 1))))))
      (f 1 2)))`;
  expect(lifted(mode, figure1)).toMatchObject({
    params: { 'main.f': 'x y', ...params },
    functions: 4,
    extraParameters,
  });
});

test('Danvy and Schultz do not pass a function the variables of another branch, or of a later let', () => {
  const { params } = lifted(
    'danvy-schultz',
    `(main () (letrec ((f (\\ (xs) (case xs
        ((Nil) (let ((g (\\ (a) (f a)))) (let ((z (g xs))) (let ((k (\\ (c) (f z)))) (k 1)))))
        ((Cons y ys) (let ((h (\\ (b) (f ys)))) (h y)))))))
      (f Nil)))`,
  );
  expect(params).toMatchObject({ 'main.g': 'a', 'main.k': 'z c', 'main.h': 'ys b' });
});

test.each(LIFT_MODES.slice(1))('%s keeps the meaning of generated programs', (lift) => {
  const property = fc.property(programs('large', 80), (program) => {
    const expected = meaning(program, 'large', 200_000);
    fc.pre(expected !== 'step-limit');
    let output;
    const afterPass = (pass, result) => pass === 'liftLambdas' && (output = result);
    lower(program, { profile: 'large', lift, checkCore: true, afterPass });
    expect(meaning(output, 'large')).toEqual(expected);
  });
  fc.assert(property, { seed: 3, numRuns: 25 });
});

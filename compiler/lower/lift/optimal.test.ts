import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reachable } from '../../core/graph.ts';
import { asFunction } from '../../core/shapes.ts';
import { readProgram } from '../../core/testing/read.ts';
import type { CallNode } from './call-graph.ts';
import { liftLambdas } from './index.ts';
import { optimalParameters } from './optimal.ts';

/** The least solution of: a function needs what it uses and what its callees need, less what it declares. */
function leastSolution(root: CallNode): Map<CallNode, Set<string>> {
  const needs = new Map([...reachable([root], (node) => node.calls)].map((node) => [node, new Set(node.uses)]));
  for (let round = 0; round < needs.size; round++) {
    for (const [node, names] of needs) {
      for (const name of node.calls.flatMap((callee) => [...needs.get(callee)])) {
        if (!node.declares.has(name)) names.add(name);
      }
    }
  }
  return needs;
}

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
    return nodes[0];
  });

test('the dominator method gives the least parameter sets', () => {
  const property = fc.property(nestedFunctions, (root) => {
    const found = optimalParameters(root);
    for (const [node, names] of leastSolution(root)) expect([...found.get(node)].sort()).toEqual([...names].sort());
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test('functions in one cycle are not passed each other’s variables through the function that declares them', () => {
  const program = readProgram(`
    (main () (letrec ((f (\\ (x y) (letrec ((g (\\ (a) (x (i a)))) (h (\\ (b) (f y b))) (i (\\ (c) (f c c)))) (g (h 1))))))
      (f 1 2)))`);
  const { definitions } = liftLambdas('optimal').run(program);
  expect(Object.fromEntries(definitions.map(({ name, value }) => [name, asFunction(value).params.join(' ')]))).toEqual({
    main: '',
    'main.f': 'x y',
    'main.g': 'x a',
    'main.h': 'y b',
    'main.i': 'c',
  });
});

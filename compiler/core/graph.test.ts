import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reachable, stronglyConnected } from './graph.ts';

test('components come after their dependencies, and otherwise in the order given', () => {
  const edges = { a: ['d'], b: [], c: ['d', 'elsewhere'], d: ['c'], e: ['e'] };
  expect(stronglyConnected([...'abcde'], (node) => edges[node])).toEqual([['c', 'd'], ['a'], ['b'], ['e']]);
});

test('two nodes share a component exactly when each reaches the other', () => {
  const graphs = fc.array(fc.array(fc.nat(7), { maxLength: 3 }), { minLength: 8, maxLength: 8 });
  const property = fc.property(graphs, (edges) => {
    const nodes = [...edges.keys()];
    const components = stronglyConnected(nodes, (node) => edges[node]);
    const place = (node: number) => components.findIndex((component) => component.includes(node));
    const reaches = (from: number, to: number) => reachable([from], (node) => edges[node]).has(to);
    expect(components.flat().toSorted()).toEqual(nodes);
    return nodes.every((a) =>
      nodes.every((b) => !reaches(a, b) || (reaches(b, a) ? place(a) === place(b) : place(a) > place(b))),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('a long path needs no recursion', () => {
  const nodes = [...Array(50_000).keys()];
  expect(stronglyConnected(nodes, (node) => [node + 1]).flat()).toEqual(nodes.toReversed());
});

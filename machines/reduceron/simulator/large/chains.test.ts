import { expect, test } from 'vitest';
import { END } from '../../isa/index.ts';
import { apNode, intNode } from '../../isa/large/word.ts';
import { Chains } from './chains.ts';

const link = (address: number) => apNode(address) | END;
const VALUE = intNode(7) | END;

test('a bridge reaches the end of its chain, also after the chain has grown', () => {
  const chains = new Chains(1);
  const memory = Int32Array.of(0, link(2), link(3), VALUE, 0, 0);
  chains.remember(1);
  expect(chains.bridges(memory)).toEqual([[1, link(3)]]);
  memory.set([link(4), link(5), VALUE], 3);
  expect(chains.bridges(memory)).toEqual([[1, link(5)]]);
  chains.forget();
  expect(chains.bridges(memory)).toEqual([]);
});

test("a bridge stops at a constant's cell, stays in a ring, and never starts from a thunk", () => {
  const chains = new Chains(1);
  const memory = Int32Array.of(link(6), link(2), link(0), link(4), link(4), intNode(1), VALUE);
  for (const start of [1, 3, 5]) chains.remember(start);
  expect(chains.bridges(memory)).toEqual([
    [1, link(0)],
    [3, link(4)],
  ]);
});

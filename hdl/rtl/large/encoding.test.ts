import { expect, test } from 'vitest';
import { primitives } from '../../../machines/reduceron/isa/large/primitives.ts';
import { PRIM_FIELDS, PRIM_NODES, primitiveOfNode, START_FIELDS } from './encoding.ts';

const bitsOf = (fields) => Object.values(fields).reduce((sum, bits) => sum + bits);

test('the fields of a Prim node and of a Start word fill a word', () => {
  expect([4 + bitsOf(PRIM_FIELDS), bitsOf(START_FIELDS)]).toEqual([32, 32]);
});

test('every primitive has a node of its own, and arguments that one window holds', () => {
  expect(PRIM_NODES.map((node) => primitiveOfNode(node >>> 0))).toEqual(primitives);
  expect(Math.max(...primitives.map(({ arity }) => arity))).toBeLessThan(2 ** PRIM_FIELDS.arity);
});

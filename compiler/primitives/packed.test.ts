import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blockArithmetic } from './packed.ts';

const word = fc.oneof(
  fc.bigInt(0n, 2n ** 64n - 1n),
  fc.constantFrom(0n, 1n, 2n ** 32n - 1n, 2n ** 63n, 2n ** 64n - 1n),
);
const valueOf = (words) => words.reduceRight((total, next) => (total << 64n) + next, 0n);

test.each([
  ['addMultiple', 1n],
  ['subtractMultiple', -1n],
])('%s agrees with BigInt', (name, sign) => {
  const property = fc.property(fc.array(fc.tuple(word, word), { maxLength: 5 }), word, (pairs, factor) => {
    const [target, source] = [0, 1].map((side) => BigUint64Array.from(pairs, (pair) => pair[side]));
    const expected = valueOf(target) + sign * factor * valueOf(source);
    const [first, second] = [target, source].map((words) => new DataView(words.buffer));
    const block = { first, firstAt: 0, second, secondAt: 0, count: pairs.length };
    const carry = BigInt.asUintN(64, blockArithmetic(name, block, BigInt.asIntN(64, factor)));
    expect(valueOf([...target, sign * carry])).toBe(expected);
  });
  fc.assert(property, { seed: 64, numRuns: 1000 });
});

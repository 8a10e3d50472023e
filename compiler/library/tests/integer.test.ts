import fc from 'fast-check';
import { expect, it } from 'vitest';
import { answers, image, pathOf } from './testing/run.ts';

const LIMB_BITS = 64n;
const abs = (n) => (n < 0n ? -n : n);
const compare = (a, b) => (a < b ? -1n : a > b ? 1n : 0n);

function gcd(a, b) {
  while (b !== 0n) [a, b] = [b, a % b];
  return abs(a);
}

function expected([a, b, by]) {
  const always = [a + b, a - b, a * b, -a, abs(a), compare(a, 0n), gcd(a, b), a & b, a | b, a ^ b, a << by, a >> by];
  always.push(BigInt.asIntN(64, a), compare(a, b) + 1n);
  always.push(...[a === b, a !== b, a < b, a <= b, a > b, a >= b, true].map(BigInt));
  if (b === 0n) return always.join(' ');
  const modulus = ((a % b) + b) % b;
  const dividing = [a / b, a % b, (a - modulus) / b, modulus];
  return [...always, ...dividing, ...dividing].join(' ');
}

/** Limbs at the extremes make carries run, and make long division guess wrong. */
const limb = fc.oneof(
  fc.bigInt(0n, 2n ** LIMB_BITS - 1n),
  fc.constantFrom(0n, 1n, 2n, 2n ** 31n, 2n ** 63n - 1n, 2n ** 63n, 2n ** 63n + 1n, 2n ** 64n - 2n, 2n ** 64n - 1n),
);

const integers = (minLength, maxLength) =>
  fc
    .tuple(fc.array(limb, { minLength, maxLength, size: 'max' }), fc.constantFrom(1n, -1n))
    .map(([limbs, sign]) => sign * limbs.reduce((total, next) => (total << LIMB_BITS) + next, 0n));

const shifts = fc.bigInt(0n, 200n);
const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: 62, numRuns });

const edges = [0n, 31n, 63n, 64n]
  .flatMap((bits) => [-1n, 0n, 1n].map((offset) => 2n ** bits + offset))
  .flatMap((n) => [n, -n]);

/** Long division's guess is one too great for the first, and the top limbs of the second are equal. */
const hardDivisions = [
  [2n ** 191n + 3n, 2n ** 189n + 1n, 0n],
  [2n ** 191n + 5n, 2n ** 127n + 2n ** 63n, 0n],
  [(2n ** 63n - 1n) * 2n ** 128n, 2n ** 127n + 2n ** 64n - 1n, 0n],
];

const cases = {
  'that are hard to divide': hardDivisions,
  'at the edges of Int and of a limb': edges.flatMap((a, i) => edges.map((b, j) => [a, b, BigInt((i * j) % 66)])),
  'of a few limbs': sample(fc.tuple(integers(0, 6), integers(0, 4), shifts), 500),
  'with a large common divisor, or nearly': sample(
    fc.tuple(integers(1, 4), integers(1, 4), integers(1, 4), fc.bigInt(-1n, 1n)),
    80,
  ).map(([a, b, common, offset]) => [a * common + offset, b * common, 64n]),
  "long enough for Karatsuba's method": sample(fc.tuple(integers(96, 260), integers(96, 130), shifts), 3),
};

const code = image(pathOf('drivers/integer.hs'));

it.each(Object.entries(cases))('Integer agrees with BigInt on numbers %s', (_, triples) => {
  const questions = triples.map((triple) => triple.join(' '));
  expect(answers(code, questions)).toEqual(triples.map(expected));
});

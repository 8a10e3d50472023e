import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arithmetic } from './arithmetic.ts';
import { primitives } from './primitives.ts';

const finite = fc.double({ noNaN: true, noDefaultInfinity: true }).filter((value) => value !== 0);
const seeded = { seed: 1, numRuns: 500 };

test('each arithmetic primitive has a meaning, and nothing else has', () => {
  const names = primitives.filter(({ kind }) => kind === 'arithmetic').map(({ name }) => name);
  expect(Object.keys(arithmetic).sort()).toEqual(names.sort());
});

// The expected values are GHC's.
test.each([
  ['intQuot', -(2n ** 63n), -1n, -(2n ** 63n)],
  ['intMod', -7n, 2n, 1n],
  ['wordQuot', -1n, 2n, 2n ** 63n - 1n],
  ['doubleRound', 2.5, 0, 2],
  ['doubleRound', 0.49999999999999994, 0, 0],
  ['doubleDigits', 1e23, 0, 9999999999999999n],
  ['doubleDigits', 5e-324, 0, 5n],
  ['doubleMantissa', 5e-324, 0, 2n ** 52n],
  ['doubleExponent', 5e-324, 0, -1126n],
  ['floatDigits', Math.fround(0.1), 0, 1n],
  ['intToFloat', 2n ** 60n + 2n ** 36n + 1n, 0n, 2 ** 60 + 2 ** 37],
  ['doubleExp', 1, 0, 2.718281828459045],
  ['doubleSin', 1e22, 0, -0.8522008497671888],
  ['doubleSin', Math.PI, 0, 1.2246467991473532e-16],
  ['doublePow', 10, 308, 1e308],
  ['doublePow', -8, 1 / 3, NaN],
  ['doublePow', 1, NaN, 1],
  ['charToUpper', 0xdfn, 0n, 0xdfn],
  ['charToTitle', 0x1c6n, 0n, 0x1c5n],
] as const)('%s %s %s', (name, a, b, expected) => {
  expect(arithmetic[name](a, b)).toBe(expected);
});

test('a Double is decoded and encoded without loss', () => {
  const { doubleEncode, doubleMantissa, doubleExponent } = arithmetic;
  fc.assert(
    fc.property(finite, (a) => doubleEncode(doubleMantissa(a, 0) as bigint, doubleExponent(a, 0) as bigint) === a),
    seeded,
  );
});

test("a Double's digits read back as itself", () => {
  fc.assert(
    fc.property(finite, (a) => {
      const digits = arithmetic.doubleDigits(a, 0) as bigint;
      const exponent = (arithmetic.doubleDecimalPoint(a, 0) as bigint) - BigInt(String(digits).length);
      expect(Number(`${digits}e${exponent}`)).toBe(Math.abs(a));
      expect(arithmetic.doubleFromDecimal(digits, exponent)).toBe(Math.abs(a));
    }),
    seeded,
  );
});

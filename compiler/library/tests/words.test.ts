import fc from 'fast-check';
import { expect, it } from 'vitest';
import { answers, image, pathOf } from './testing/run.ts';

const code = image(pathOf('drivers/words.hs'));

/** The nearest number with this many significant bits, ties to even. */
function rounded(n, bits) {
  const unit = 1n << BigInt(Math.max(0, n.toString(2).length - bits));
  const twiceLeft = 2n * (n % unit);
  const up = twiceLeft > unit || (twiceLeft === unit && (n / unit) % 2n === 1n);
  return (n / unit + (up ? 1n : 0n)) * unit;
}

it('converts a Word by wrapping it, or by rounding it once', () => {
  const top = 1n << 63n;
  const ties = [1n << 10n, 3n << 10n, 1n << 39n, 3n << 39n].flatMap((half) =>
    [-1n, 0n, 1n].map((by) => top + half + by),
  );
  const anywhere = fc.sample(fc.bigInt(0n, 2n * top - 1n), { seed: 64, numRuns: 100 });
  const words = [0n, top - 1n, top, 2n * top - 1n, ...ties, ...anywhere];
  expect(answers(code, words)).toEqual(
    words.map((w) => [w, BigInt.asIntN(64, w), BigInt.asIntN(16, w), w, rounded(w, 53), rounded(w, 24)].join(' ')),
  );
});

import fc from 'fast-check';

const view = new DataView(new ArrayBuffer(8));

function doubleOf(bits) {
  view.setBigUint64(0, bits);
  return view.getFloat64(0);
}

/** Finite doubles: any bits at all, everyday sizes, and short decimals. */
export const doubles = fc
  .oneof(
    fc.bigInt(0n, 2n ** 64n - 1n).map(doubleOf),
    fc.double({ min: -1e8, max: 1e8, noNaN: true }),
    fc.tuple(fc.integer({ min: -9999, max: 9999 }), fc.integer({ min: -330, max: 310 })).map(([m, e]) => +`${m}e${e}`),
  )
  .filter((x) => Number.isFinite(x) && x !== 0);

/** Numerals of up to forty digits, which are too long for the machine's own conversion. */
export const numerals = fc
  .tuple(fc.bigInt(0n, 10n ** 20n), fc.bigInt(0n, 10n ** 20n), fc.integer({ min: -350, max: 310 }))
  .map(([whole, fraction, power]) => `${whole}.${fraction}e${power}`);

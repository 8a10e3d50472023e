// Operands for the arithmetic units, as unsigned 64-bit words: the edge cases, and seeded ones that tend to be near them.
import { bitsOfDouble } from '../../../../compiler/primitives/floating.ts';

export type OperandType = 'Int' | 'Double' | 'Float';

const word = (value: bigint) => BigInt.asUintN(64, value);
const around = (value: bigint) => [value - 1n, value, value + 1n].map(word);
const SIGN = 1n << 63n;
const view = new DataView(new ArrayBuffer(8));

function floatWithBits(bits: bigint): bigint {
  view.setUint32(0, Number(BigInt.asUintN(32, bits)));
  return bitsOfDouble(view.getFloat32(0));
}

function bitsOfFloat(value: number): bigint {
  view.setFloat32(0, value);
  return BigInt(view.getUint32(0));
}

const INTS = [
  ...[1n, 3n, 2n ** 24n, 2n ** 24n + 2n, 2n ** 31n, 2n ** 32n, 2n ** 53n, 2n ** 53n + 2n, 2n ** 62n, 2n ** 63n],
  // The root of 2^63, ties for a Float and a Double, and exponents at which `encodeFloat` leaves their ranges.
  ...[3037000500n, 2n ** 60n + 2n ** 36n, 2n ** 60n + 2n ** 7n, 64n, 127n, 149n, 1023n, 1075n, 1137n, 2048n, 4096n],
  // As the bits of a Float or a Double.
  ...[0x800000n, 0x7f800000n, 0x7ffn << 52n],
].flatMap((value) => [...around(value), ...around(-value)]);

const MAGNITUDES = [0, 0.5, 1, 1.5, 2, 2.5, 3, 2 ** 23, 2 ** 24, 2 ** 52, 2 ** 53, 2 ** 63, 2 ** 64, Infinity];
const FLOAT_LIMITS = [2 ** -150, 2 ** -149, 3 * 2 ** -150, 2 ** -126, 2 ** -24, 1 + 2 ** -24, 2 ** 128 - 2 ** 103];
const DOUBLE_LIMITS = [1e-323, 2 ** -1022, 2 ** -537, 2 ** -53, 2 ** 52 - 0.5, 2 ** 512, 2 ** 970, NaN];

/** The neighbours of infinity and of zero include NaNs with other payloads. */
export const EDGES: Readonly<Record<OperandType, readonly bigint[]>> = {
  Int: [...new Set(INTS)],
  Double: [...MAGNITUDES, ...FLOAT_LIMITS, ...DOUBLE_LIMITS]
    .flatMap((value) => around(bitsOfDouble(value)))
    .flatMap((bits) => [bits, bits ^ SIGN]),
  Float: [...MAGNITUDES, ...FLOAT_LIMITS, 2 ** -75, 2 ** 103]
    .flatMap((value) => around(bitsOfFloat(value)))
    .flatMap((bits) => [bits, bits ^ (1n << 31n)].map(floatWithBits)),
};

export class Operands {
  constructor(private state: number) {}

  /** A second operand is often close to the first, in value or in exponent. */
  pair(type: OperandType): [bigint, bigint] {
    if (type === 'Int') return [this.int(), this.below(4) === 0 ? word(BigInt(this.below(2400) - 1200)) : this.int()];
    const [fractionBits, exponentBits] = type === 'Double' ? [52, 11] : [23, 8];
    const limit = 2 ** exponentBits;
    const exponent = () => {
      const centre = [0, limit / 4, limit / 2, limit / 2, limit / 2 - 140, limit / 2 + 128, this.below(limit)];
      return centre[this.below(centre.length)]! + this.spread(fractionBits + 16);
    };
    const number = (field: number, fraction: bigint) => {
      const top = BigInt(this.below(2) * limit + (this.below(8) ? field & (limit - 1) : Math.max(0, field % 2)));
      const bits = (top << BigInt(fractionBits)) | BigInt.asUintN(fractionBits, fraction);
      return type === 'Double' ? bits : floatWithBits(bits);
    };
    const [field, fraction] = [exponent(), this.pattern()];
    const second = number(
      this.below(2) ? field + this.spread(fractionBits + 16) : exponent(),
      this.below(8) ? this.pattern() : fraction + BigInt(this.spread(64)),
    );
    return [number(field, fraction), second];
  }

  int(): bigint {
    const magnitude = this.below(2) ? this.pattern() : this.pattern() >> BigInt(this.below(64));
    return this.below(2) ? magnitude : word(-magnitude);
  }

  /** Long runs of zeros or ones make ties, exact results and long carries. */
  private pattern(): bigint {
    const bits = (BigInt(this.next()) << 32n) | BigInt(this.next());
    const run = (1n << BigInt(this.below(65))) - 1n;
    const bit = 1n << BigInt(this.below(64));
    return [bits, bits, bits & ~run, bits | run, (bits & ~run) ^ bit, run ^ bit][this.below(6)]!;
  }

  /** Either side of zero, and often small. */
  private spread(limit: number): number {
    return (this.below(2) ? 1 : -1) * this.below(this.below(2) ? 3 : limit);
  }

  private below(limit: number): number {
    return Math.floor((this.next() / 2 ** 32) * limit);
  }

  /** Marsaglia's xorshift, scrambled by a multiplication. */
  private next(): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return Math.imul(this.state, 0x9e3779b1) >>> 0;
  }
}

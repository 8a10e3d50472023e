// Exact conversions between floating-point numbers and integers, binary and decimal, as the Haskell Report has them.

export interface Format {
  /** Bits of the mantissa, the hidden one included. */
  readonly precision: number;
  /** The least number above zero is 2 to this power. */
  readonly leastExponent: number;
  /** Every finite number is below 2 to this power. */
  readonly limitExponent: number;
}

export const DOUBLE: Format = { precision: 53, leastExponent: -1074, limitExponent: 1024 };
export const FLOAT: Format = { precision: 24, leastExponent: -149, limitExponent: 128 };

const SMALLEST_NORMAL = 2.2250738585072014e-308;

const bits = new DataView(new ArrayBuffer(8));

/** There is one NaN, as JavaScript need not keep a payload. It is the one that x86 arithmetic makes. */
export const NAN_BITS = 0xfff8_0000_0000_0000n;
export const FLOAT_NAN_BITS = 0xffc0_0000n;

/** Unsigned. */
export function bitsOfDouble(value: number): bigint {
  if (Number.isNaN(value)) return NAN_BITS;
  bits.setFloat64(0, value);
  return bits.getBigUint64(0);
}

export function doubleOfBits(word: bigint): number {
  bits.setBigUint64(0, word);
  return bits.getFloat64(0);
}

function bitLength(positive: bigint): number {
  const hex = positive.toString(16);
  return 4 * hex.length - (Math.clz32(parseInt(hex[0]!, 16)) - 28);
}

/** Exactly, for exponents from -1074 to 1023. */
export function powerOfTwo(exponent: number): number {
  if (exponent < -1022) return powerOfTwo(exponent + 64) / 18446744073709551616;
  bits.setInt32(0, (exponent + 1023) << 20);
  bits.setInt32(4, 0);
  return bits.getFloat64(0);
}

/** `decodeFloat`: the mantissa has all its bits, also for a denormal. Infinity and NaN decode as their bits say. */
export function decode(format: Format, value: number): { mantissa: bigint; exponent: number } {
  if (value === 0) return { mantissa: 0n, exponent: 0 };
  if (!Number.isFinite(value)) {
    // The NaN that x86 arithmetic makes has its sign and its quiet bit set.
    const quarters = Number.isNaN(value) ? -3n : value < 0 ? -2n : 2n;
    return {
      mantissa: quarters << BigInt(format.precision - 2),
      exponent: format.limitExponent - format.precision + 1,
    };
  }
  // A denormal is scaled up first, so that its leading bit is where the exponent says.
  const lift = Math.abs(value) < SMALLEST_NORMAL ? 64 : 0;
  const normal = value * powerOfTwo(lift);
  bits.setFloat64(0, normal);
  const leading = ((bits.getUint16(0) >> 4) & 0x7ff) - 1023;
  const mantissa = normal * powerOfTwo(-leading) * powerOfTwo(format.precision - 1);
  return { mantissa: BigInt(mantissa), exponent: leading - lift - format.precision + 1 };
}

/** The number nearest to mantissa * 2^exponent; the even one at a tie. */
export function encode(format: Format, mantissa: bigint, exponent: number): number {
  // Where both factors are Doubles, their product is rounded just once.
  const small = Number(mantissa);
  if (format === DOUBLE && Number.isSafeInteger(small) && Math.abs(exponent) < 1023)
    return small * powerOfTwo(exponent);
  if (mantissa <= 0n) return mantissa === 0n ? 0 : -encode(format, -mantissa, exponent);
  const magnitude = bitLength(mantissa) + exponent;
  if (magnitude > format.limitExponent) return Infinity;
  if (magnitude < format.leastExponent) return 0;
  const unit = Math.max(magnitude - format.precision, format.leastExponent);
  const dropped = BigInt(unit - exponent);
  let units = mantissa >> dropped;
  if (dropped > 0n) {
    const excess = mantissa - (units << dropped) - (1n << (dropped - 1n));
    if (excess > 0n || (excess === 0n && units & 1n)) units++;
  }
  const value = Number(units) * powerOfTwo(unit);
  return format === FLOAT ? Math.fround(value) : value;
}

/** The number nearest to mantissa * 10^exponent, for a mantissa of 64 bits. */
export function fromDecimal(format: Format, mantissa: bigint, exponent: number): number {
  if (mantissa <= 0n) return mantissa === 0n ? 0 : -fromDecimal(format, -mantissa, exponent);
  // Past these, every mantissa gives zero or infinity.
  const power = 10n ** BigInt(Math.min(Math.abs(exponent), 400));
  if (exponent >= 0) return encode(format, mantissa * power, 0);
  // The quotient has more bits than any format, and its last says whether anything was left over.
  const shift = bitLength(power) + 64;
  const scaled = mantissa << BigInt(shift);
  return encode(format, (scaled / power) | (scaled % power === 0n ? 0n : 1n), -shift);
}

/**
 * `floatToDigits 10`: the magnitude is 0.DIGITS * 10^point, with the fewest digits that lie strictly between its two
 * neighbours' midpoints. JavaScript lets them touch, and so shows 1e23 where Haskell shows 9.999999999999999e22.
 */
export function shortestDigits(format: Format, value: number): { digits: bigint; point: number } {
  if (value === 0) return { digits: 0n, point: 0 };
  const { mantissa, exponent } = decode(format, Math.abs(value));
  const unit = Math.max(exponent, format.leastExponent);
  // In quarters of the last place. The neighbour below a power of two is half as far away.
  const exact = (mantissa >> BigInt(unit - exponent)) * 4n;
  const isPowerOfTwo = mantissa === 1n << BigInt(format.precision - 1) && exponent > format.leastExponent;
  const [low, high] = [exact - (isPowerOfTwo ? 1n : 2n), exact + 2n];

  // Counted in steps of 10^place the interval holds a whole number, as it is over ten steps wide.
  let place = Math.floor(unit * Math.log10(2)) - 2;
  const up = (10n ** BigInt(Math.max(0, -place))) << BigInt(Math.max(0, unit - 2));
  const down = (10n ** BigInt(Math.max(0, place))) << BigInt(Math.max(0, 2 - unit));
  let least = (low * up) / down + 1n;
  let most = (high * up - 1n) / down;
  let step = down;
  while ((least + 9n) / 10n <= most / 10n) {
    least = (least + 9n) / 10n;
    most /= 10n;
    step *= 10n;
    place++;
  }
  const nearest = (2n * exact * up + step) / (2n * step);
  const digits = nearest < least ? least : nearest > most ? most : nearest;
  return { digits, point: place + String(digits).length };
}

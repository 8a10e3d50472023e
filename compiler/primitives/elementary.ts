// Exponentials, logarithms and trigonometry, worked out in double-double and rounded once. GHC calls the C library,
// whose results are nearly always the correctly rounded ones, while those of JavaScript's Math often are not; and a
// printed Double shows its last place.
import { add, divide, multiply, negate, product, squareRoot, sum, type Wide, wide } from './double-double.ts';
import { decode, DOUBLE, encode, powerOfTwo } from './floating.ts';

const ONE = wide(1);

/** Constants are first computed as whole multiples of 2^-FRACTION, enough to reduce the largest Double by π/2. */
const FRACTION = 1200n;

/** The sum of sign^k / ((2k + 1) n^(2k + 1)): atan (1/n) for a sign of -1, and atanh (1/n) for 1. */
function inverseTangent(n: bigint, sign: bigint): bigint {
  let total = 0n;
  for (let power = (1n << FRACTION) / n, k = 1n; power !== 0n; power /= sign * n * n, k += 2n) total += power / k;
  return total;
}

function fromFixed(fixed: bigint): Wide {
  const high = encode(DOUBLE, fixed, -Number(FRACTION));
  return { high, low: encode(DOUBLE, fixed - toFixed(high), -Number(FRACTION)) };
}

function toFixed(value: number): bigint {
  const { mantissa, exponent } = decode(DOUBLE, value);
  return mantissa << (BigInt(exponent) + FRACTION);
}

// Machin's formula, and log 2 = 2 atanh (1/3).
const FIXED_HALF_PI = 8n * inverseTangent(5n, -1n) - 2n * inverseTangent(239n, -1n);
const HALF_PI = fromFixed(FIXED_HALF_PI);
const HALF_PI_REST = fromFixed(FIXED_HALF_PI - toFixed(HALF_PI.high) - toFixed(HALF_PI.low)).high;
const LOG_2 = fromFixed(2n * inverseTangent(3n, 1n));

const INVERSE_FACTORIALS = [ONE];
for (let n = 1; n <= 24; n++) INVERSE_FACTORIALS.push(divide(INVERSE_FACTORIALS[n - 1]!, wide(n)));

/** The sum of x^k / (first + stride * k)!, for |x| < 1. Terms too small to matter much are summed as plain Doubles. */
function series(x: Wide, first: number, stride: number): Wide {
  let n = first + 22;
  let tail = 0;
  for (; n > 9; n -= stride) tail = tail * x.high + INVERSE_FACTORIALS[n]!.high;
  let total = wide(tail);
  for (; n >= first; n -= stride) total = add(multiply(total, x), INVERSE_FACTORIALS[n]!);
  return total;
}

/** e^x - 1, for |x| up to about log 2 / 2. */
function smallExpm1(x: Wide): Wide {
  return multiply(x, series(x, 1, 1));
}

function wideExp(x: Wide): number {
  if (x.high > 710 || x.high < -746) return x.high > 0 ? Infinity : 0;
  const k = Math.round(x.high / LOG_2.high);
  const { high, low } = add(ONE, smallExpm1(add(x, multiply(LOG_2, wide(-k)))));
  if (k > -1022 && k < 1024) return high * powerOfTwo(k);
  // A denormal has fewer places, and must be rounded from all that is known.
  return encode(DOUBLE, toFixed(high) + toFixed(low), k - Number(FRACTION));
}

/** For a finite x above zero. One step of Newton's method doubles the digits of Math's answer. */
function wideLog(x: number): Wide {
  const k = Math.round(Math.log2(x));
  const near1 = x * powerOfTwo(-(k >> 1)) * powerOfTwo((k >> 1) - k);
  const guess = Math.log(near1);
  const error = add(multiply(smallExpm1(wide(-guess)), wide(near1)), wide(near1 - 1));
  return add(multiply(LOG_2, wide(k)), sum(guess, error.high));
}

export function exp(x: number): number {
  return Number.isNaN(x) ? x : wideExp(wide(x));
}

export function log(x: number): number {
  return x > 0 && x < Infinity ? wideLog(x).high : Math.log(x);
}

export function pow(x: number, y: number): number {
  // C and JavaScript differ only on these.
  if (x === 1 || (x === -1 && Math.abs(y) === Infinity)) return 1;
  if (x === 0 || !Number.isFinite(x) || !(Math.abs(y) < 2 ** 64) || (x < 0 && !Number.isInteger(y))) return x ** y;
  if (x < 0) return y % 2 === 0 ? pow(-x, y) : -pow(-x, y);
  // A small whole power can lie exactly between two Doubles, where no approximation decides.
  if (y === 2) return x * x;
  if (Number.isInteger(y) && y >= 0 && y <= 64) {
    const { mantissa, exponent } = decode(DOUBLE, x);
    return encode(DOUBLE, mantissa ** BigInt(y), exponent * y);
  }
  return wideExp(multiply(wideLog(x), wide(y)));
}

/** x as quarter turns, modulo 4, and a rest of at most about π/4. */
function reduce(x: number): { turns: number; rest: Wide } {
  if (Math.abs(x) < 2 ** 40) {
    const turns = Math.round(x / HALF_PI.high);
    const coarse = add(wide(x), product(-turns, HALF_PI.high));
    return { turns: turns & 3, rest: add(add(coarse, product(-turns, HALF_PI.low)), wide(-turns * HALF_PI_REST)) };
  }
  const fixed = toFixed(x);
  const turns = (fixed + BigInt(Math.sign(x)) * (FIXED_HALF_PI >> 1n)) / FIXED_HALF_PI;
  return { turns: Number(turns & 3n), rest: fromFixed(fixed - turns * FIXED_HALF_PI) };
}

/** sin (turns * π/2 + rest). */
function wideSin(turns: number, rest: Wide): Wide {
  const minusSquare = negate(multiply(rest, rest));
  const value = turns & 1 ? series(minusSquare, 0, 2) : multiply(rest, series(minusSquare, 1, 2));
  return turns & 2 ? negate(value) : value;
}

/** Where sin, tan and their inverses round to their argument, or are not numbers, Math is right. */
const isPlain = (x: number): boolean => !(Math.abs(x) > 2 ** -30 && Math.abs(x) < Infinity);

export function sin(x: number): number {
  if (isPlain(x)) return Math.sin(x);
  const { turns, rest } = reduce(x);
  return wideSin(turns, rest).high;
}

export function cos(x: number): number {
  if (isPlain(x)) return Math.cos(x);
  const { turns, rest } = reduce(x);
  return wideSin(turns + 1, rest).high;
}

export function tan(x: number): number {
  if (isPlain(x)) return Math.tan(x);
  const { turns, rest } = reduce(x);
  return divide(wideSin(turns, rest), wideSin(turns + 1, rest)).high;
}

/** The angle of the point (x, y): Math's answer, and then the small angle that is left after turning back by it. */
function angle(x: Wide, y: Wide): number {
  const guess = Math.atan2(y.high, x.high);
  const { turns, rest } = reduce(guess);
  const sine = wideSin(turns, rest);
  const cosine = wideSin(turns + 1, rest);
  const across = add(multiply(y, cosine), negate(multiply(x, sine)));
  return guess + across.high / (x.high * cosine.high + y.high * sine.high);
}

function otherSide(x: number): Wide {
  return squareRoot(multiply(sum(1, x), sum(1, -x)));
}

export function asin(x: number): number {
  return isPlain(x) || Math.abs(x) >= 1 ? Math.asin(x) : angle(otherSide(x), wide(x));
}

export function acos(x: number): number {
  return Math.abs(x) < 1 ? angle(wide(x), otherSide(x)) : Math.acos(x);
}

export function atan(x: number): number {
  return isPlain(x) || Math.abs(x) > 2 ** 60 ? Math.atan(x) : angle(ONE, wide(x));
}

// The C library does not round the hyperbolic functions correctly. It uses the usual identities, as Math does, so away
// from zero the two differ only through exp and log.

/** From here on e^-x is lost beside e^x, and from the second, e^x overflows before its half does. */
const ONE_SIDED = 22;
const OVERFLOWING = 709.78;

function halfExp(x: number): number {
  return x < OVERFLOWING ? 0.5 * exp(x) : 0.5 * exp(x / 2) * exp(x / 2);
}

export function sinh(x: number): number {
  return Math.abs(x) >= ONE_SIDED ? Math.sign(x) * halfExp(Math.abs(x)) : Math.sinh(x);
}

export function cosh(x: number): number {
  const size = Math.abs(x);
  if (size >= ONE_SIDED) return halfExp(size);
  const growing = exp(size);
  return size > Math.LN2 / 2 ? 0.5 * growing + 0.5 / growing : Math.cosh(x);
}

/** log (x + sqrt (x² + sign)), for x above 2. */
function inverseHyperbolic(x: number, sign: number): number {
  return x > 2 ** 28 ? log(x) + Math.LN2 : log(2 * x + sign / (x + Math.sqrt(x * x + sign)));
}

export function asinh(x: number): number {
  return Math.abs(x) > 2 ? Math.sign(x) * inverseHyperbolic(Math.abs(x), 1) : Math.asinh(x);
}

export function acosh(x: number): number {
  return x > 2 ? inverseHyperbolic(x, -1) : Math.acosh(x);
}

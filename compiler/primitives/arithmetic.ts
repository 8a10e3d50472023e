// What each arithmetic primitive computes. An Int is a bigint of 64 bits, signed even where it stands for a Word.
import * as elementary from './elementary.ts';
import {
  bitsOfDouble,
  decode,
  DOUBLE,
  doubleOfBits,
  encode,
  FLOAT,
  FLOAT_NAN_BITS,
  fromDecimal,
  shortestDigits,
} from './floating.ts';
import { primitiveNamed } from './primitives.ts';
import { category, toLower, toTitle, toUpper } from './unicode.ts';

const MIN_INT = -(2n ** 63n);

const wrap = (value: bigint): bigint => BigInt.asIntN(64, value);
const unsigned = (value: bigint): bigint => BigInt.asUintN(64, value);
const overflows = (exact: bigint): boolean => wrap(exact) !== exact;
const leadingZeros = (a: bigint): bigint => (a === 0n ? 64n : BigInt(64 - unsigned(a).toString(2).length));
/** Whether `quot` and `div` differ. */
const roundsUp = (a: bigint, b: bigint): boolean => a % b !== 0n && a < 0n !== b < 0n;

const bits = new DataView(new ArrayBuffer(8));

function roundToEven(a: number): number {
  const nearest = Math.round(a);
  // Math.round takes a tie upward. Halving keeps the sign of a zero.
  return nearest - a === 0.5 ? 2 * Math.round(a / 2) : nearest;
}

type OnInts = (a: bigint, b: bigint) => bigint | number | boolean;
type OnDoubles = (a: number, b: number) => bigint | number | boolean;

const onInts = {
  intEq: (a, b) => a === b,
  intNe: (a, b) => a !== b,
  intLt: (a, b) => a < b,
  intLe: (a, b) => a <= b,
  intGt: (a, b) => a > b,
  intGe: (a, b) => a >= b,
  intAdd: (a, b) => wrap(a + b),
  intSub: (a, b) => wrap(a - b),
  intMul: (a, b) => wrap(a * b),
  intQuot: (a, b) => (b === 0n ? 0n : wrap(a / b)),
  intRem: (a, b) => (b === 0n ? a : a % b),
  intDiv: (a, b) => (b === 0n ? 0n : wrap(roundsUp(a, b) ? a / b - 1n : a / b)),
  intMod: (a, b) => (b === 0n ? a : roundsUp(a, b) ? (a % b) + b : a % b),
  intAddOverflows: (a, b) => overflows(a + b),
  intSubOverflows: (a, b) => overflows(a - b),
  intMulOverflows: (a, b) => overflows(a * b),
  intAnd: (a, b) => a & b,
  intOr: (a, b) => a | b,
  intXor: (a, b) => a ^ b,
  intShiftLeft: (a, b) => wrap(a << (b & 63n)),
  intShiftRight: (a, b) => a >> (b & 63n),
  intPopCount: (a) => BigInt(unsigned(a).toString(2).replaceAll('0', '').length),
  intLeadingZeros: leadingZeros,
  intTrailingZeros: (a) => (a === 0n ? 64n : 63n - leadingZeros(a & -a)),

  wordLt: (a, b) => unsigned(a) < unsigned(b),
  wordLe: (a, b) => unsigned(a) <= unsigned(b),
  wordQuot: (a, b) => (b === 0n ? 0n : wrap(unsigned(a) / unsigned(b))),
  wordRem: (a, b) => (b === 0n ? a : wrap(unsigned(a) % unsigned(b))),
  wordMulHigh: (a, b) => wrap((unsigned(a) * unsigned(b)) >> 64n),
  wordShiftRight: (a, b) => wrap(unsigned(a) >> (b & 63n)),

  charCategory: (a) => BigInt(category(Number(a))),
  charToUpper: (a) => BigInt(toUpper(Number(a))),
  charToLower: (a) => BigInt(toLower(Number(a))),
  charToTitle: (a) => BigInt(toTitle(Number(a))),

  intToDouble: (a) => Number(a),
  doubleFromBits: doubleOfBits,
  doubleEncode: (a, b) => encode(DOUBLE, a, Number(b)),
  doubleFromDecimal: (a, b) => fromDecimal(DOUBLE, a, Number(b)),

  intToFloat: (a) => encode(FLOAT, a, 0),
  floatFromBits: (a) => (bits.setBigInt64(0, a), bits.getFloat32(4)),
  floatEncode: (a, b) => encode(FLOAT, a, Number(b)),
  floatFromDecimal: (a, b) => fromDecimal(FLOAT, a, Number(b)),
} satisfies Record<string, OnInts>;

const onDoubles = {
  doubleEq: (a, b) => a === b,
  doubleNe: (a, b) => a !== b,
  doubleLt: (a, b) => a < b,
  doubleLe: (a, b) => a <= b,
  doubleGt: (a, b) => a > b,
  doubleGe: (a, b) => a >= b,
  doubleAdd: (a, b) => a + b,
  doubleSub: (a, b) => a - b,
  doubleMul: (a, b) => a * b,
  doubleDiv: (a, b) => a / b,
  doubleNegate: (a) => -a,
  doubleAbs: Math.abs,
  doubleSqrt: Math.sqrt,
  doubleFloor: Math.floor,
  doubleCeiling: Math.ceil,
  doubleTruncate: Math.trunc,
  doubleRound: roundToEven,
  doubleExp: elementary.exp,
  doubleExpm1: Math.expm1,
  doubleLog: elementary.log,
  doubleLog1p: Math.log1p,
  doublePow: elementary.pow,
  doubleSin: elementary.sin,
  doubleCos: elementary.cos,
  doubleTan: elementary.tan,
  doubleAsin: elementary.asin,
  doubleAcos: elementary.acos,
  doubleAtan: elementary.atan,
  doubleSinh: elementary.sinh,
  doubleCosh: elementary.cosh,
  doubleTanh: Math.tanh,
  doubleAsinh: elementary.asinh,
  doubleAcosh: elementary.acosh,
  doubleAtanh: Math.atanh,

  doubleToInt: (a) => (Math.abs(a) < 2 ** 63 ? BigInt(Math.trunc(a)) : MIN_INT),
  doubleToBits: (a) => wrap(bitsOfDouble(a)),
  doubleMantissa: (a) => decode(DOUBLE, a).mantissa,
  doubleExponent: (a) => BigInt(decode(DOUBLE, a).exponent),
  doubleDigits: (a) => shortestDigits(DOUBLE, a).digits,
  doubleDecimalPoint: (a) => BigInt(shortestDigits(DOUBLE, a).point),

  // Rounding twice is harmless here, as a Double has more than twice the digits of a Float.
  floatAdd: (a, b) => Math.fround(a + b),
  floatSub: (a, b) => Math.fround(a - b),
  floatMul: (a, b) => Math.fround(a * b),
  floatDiv: (a, b) => Math.fround(a / b),
  doubleToFloat: Math.fround,
  floatToBits: (a) => (Number.isNaN(a) ? FLOAT_NAN_BITS : (bits.setFloat32(0, a), BigInt(bits.getUint32(0)))),
  floatMantissa: (a) => decode(FLOAT, a).mantissa,
  floatExponent: (a) => BigInt(decode(FLOAT, a).exponent),
  floatDigits: (a) => shortestDigits(FLOAT, a).digits,
  floatDecimalPoint: (a) => BigInt(shortestDigits(FLOAT, a).point),
} satisfies Record<string, OnDoubles>;

export type ArithmeticName = keyof typeof onInts | keyof typeof onDoubles;

/** The operands are of the kind that `takesDouble` says. A primitive of one argument ignores the second. */
export type Arithmetic = (a: bigint | number, b: bigint | number) => bigint | number | boolean;

export const arithmetic = { ...onInts, ...onDoubles } as Readonly<Record<ArithmeticName, Arithmetic>>;

/** Whether its operands are Doubles or Floats, and not Ints. */
export function takesDouble(name: ArithmeticName): boolean {
  return /^(Double|Float)/.test(primitiveNamed(name).type);
}

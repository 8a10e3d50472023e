// What the arithmetic units of hdl/rtl/units/ compute, and how long each operation takes. A simulator charges these
// latencies, and a test holds the Verilog to them. Any other arithmetic primitive is computed by the host.
import type { ArithmeticName } from '../../compiler/primitives/arithmetic.ts';

export { FLOAT_NAN_BITS, NAN_BITS } from '../../compiler/primitives/floating.ts';

/** Steps of the primitives on packed words. They take a third operand, and also give a `high` word. */
export type WideName =
  /** a + b, and c plus the carry. */
  | 'addCarry'
  /** a - b, and c plus the borrow. */
  | 'subtractBorrow'
  /** The two words of a * b + c. */
  | 'multiplyAdd'
  /** The quotient and the remainder of (c * 2^64 + a) / b, where c < b. */
  | 'divideWide';

export type OperationName = ArithmeticName | WideName;

export const UNITS = ['logic', 'integer', 'floating'] as const;

export interface Operation {
  readonly name: OperationName;
  readonly unit: (typeof UNITS)[number];
  /** Its number on the `operation` port: the unit's index, and then its own within the unit. */
  readonly code: number;
  /** Cycles from `start` to `done`, whatever the operands are. With 1, the result is there in the next cycle. */
  readonly latency: number;
}

/** The bits of a code that tell one unit's operations apart. */
export const INDEX_BITS = 5;

/** Each step of a division or a square root finds two bits. */
export const DIVISION_STEPS = { int: 32, double: 28, float: 14 } as const;

type Row = readonly [latency: number, names: readonly OperationName[]];

// The first cycle takes the operands, and each further one is a stage that the unit's file describes.
const ROWS: Readonly<Record<Operation['unit'], readonly Row[]>> = {
  logic: [
    [1, ['intEq', 'intNe', 'intLt', 'intLe', 'intGt', 'intGe', 'wordLt', 'wordLe']],
    [1, ['intAdd', 'intSub', 'intAddOverflows', 'intSubOverflows', 'addCarry', 'subtractBorrow']],
    [1, ['intAnd', 'intOr', 'intXor', 'intShiftLeft', 'intShiftRight', 'wordShiftRight']],
    [1, ['doubleEq', 'doubleNe', 'doubleLt', 'doubleLe', 'doubleGt', 'doubleGe']],
    [1, ['doubleNegate', 'doubleAbs', 'doubleToBits', 'doubleFromBits']],
  ],
  integer: [
    [2, ['intPopCount', 'intLeadingZeros', 'intTrailingZeros', 'intMul', 'multiplyAdd']],
    [3, ['intMulOverflows', 'wordMulHigh']],
    [1 + DIVISION_STEPS.int, ['divideWide']],
    [2 + DIVISION_STEPS.int, ['intQuot', 'intRem', 'intDiv', 'intMod', 'wordQuot', 'wordRem']],
  ],
  floating: [
    [3, ['doubleMantissa', 'doubleExponent', 'floatMantissa', 'floatExponent']],
    [3, ['doubleToInt', 'floatToBits', 'floatFromBits']],
    [4, ['doubleFloor', 'doubleCeiling', 'doubleTruncate', 'doubleRound', 'doubleToFloat']],
    [4, ['intToDouble', 'doubleEncode']],
    [5, ['intToFloat', 'floatEncode']],
    [6, ['doubleAdd', 'doubleSub', 'doubleMul']],
    [7, ['floatAdd', 'floatSub', 'floatMul']],
    [7 + DIVISION_STEPS.double, ['doubleSqrt']],
    [8 + DIVISION_STEPS.double, ['doubleDiv']],
    [9 + DIVISION_STEPS.float, ['floatDiv']],
  ],
};

export const operations: readonly Operation[] = UNITS.flatMap((unit, unitIndex) =>
  ROWS[unit]
    .flatMap(([latency, names]) => names.map((name) => ({ name, unit, latency })))
    .map((operation, index) => ({ ...operation, code: (unitIndex << INDEX_BITS) + index })),
);

const byName = new Map<string, Operation>(operations.map((operation) => [operation.name, operation]));

/** Nothing for a primitive that the units do not compute. */
export function operationNamed(name: WideName): Operation;
export function operationNamed(name: string): Operation | undefined;
export function operationNamed(name: string): Operation | undefined {
  return byName.get(name);
}

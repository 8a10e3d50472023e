// The primitives of the `large` profile: all of Core's, and four of the machine's own. The paper has five, so the work
// that each of the others takes is ours.
//
// The evaluated arguments reach a primitive through the swap rule (Reduceron §2.3), so with two of those `p a b c` is
// compiled as `b (a p) c`. Numbers and arrays are what swaps.
import * as core from '../../../../compiler/primitives/primitives.ts';

/** Made by lowering or by the machine. Core never names them. */
const INTERNAL = [
  { name: 'unpack', arity: 2, meaning: 'the packed text from offset a, then b' },
  { name: 'stream', arity: 1, meaning: 'takes the next character of a handle, before the rest' },
  { name: 'switch', arity: 2, meaning: 'the function at index a of a table' },
  { name: 'blackHole', arity: 0, meaning: 'raises NonTermination' },
] as const;

export type PrimitiveName = core.PrimitiveName | (typeof INTERNAL)[number]['name'];

export interface Primitive extends Pick<core.Primitive, 'meaning' | 'arity' | 'evaluated'> {
  readonly name: PrimitiveName;
  readonly kind: core.PrimitiveKind | 'internal';
  /** Its number in a Prim node. */
  readonly code: number;
  /** Cycles in a functional unit, the same on both machines. */
  readonly latency: number;
  /** Heap words that it reads or writes besides its root and its numbers. */
  readonly words: number;
}

/** Latencies of plain circuits: pipelined multipliers and adders, two bits a cycle for division, one for CORDIC. */
const MULTIPLIER = 3;
const FLOATING = 4;
const DIVIDER = 32;
const CORDIC = 64;
const DECIMAL = 128;
/** One more buffered access to a memory or a port. */
const ACCESS = 2;

/** Arithmetic that is not here is done by plain logic, with no latency. */
const LATENCIES: readonly (readonly [cycles: number, names: string])[] = [
  [MULTIPLIER, 'intMul intMulOverflows wordMulHigh'],
  [DIVIDER, 'intQuot intRem intDiv intMod wordQuot wordRem doubleDiv doubleSqrt floatDiv'],
  [ACCESS, 'charCategory charToUpper charToLower charToTitle'],
  [
    FLOATING,
    `doubleAdd doubleSub doubleMul doubleFloor doubleCeiling doubleTruncate doubleRound intToDouble
     doubleToInt doubleMantissa doubleExponent doubleEncode floatAdd floatSub floatMul doubleToFloat
     intToFloat floatMantissa floatExponent floatEncode`,
  ],
  [CORDIC, `doubleExp doubleExpm1 doubleLog doubleLog1p doubleSin doubleCos doubleAtan doubleSinh doubleCosh`],
  [2 * CORDIC, 'doublePow'],
  [CORDIC + DIVIDER, 'doubleTan doubleAsin doubleAcos doubleTanh doubleAsinh doubleAcosh doubleAtanh'],
  [DECIMAL, `doubleFromDecimal doubleDigits doubleDecimalPoint floatFromDecimal floatDigits floatDecimalPoint`],
];

/** An effect also builds a `Result`. */
const RESULT_WORDS = 3;
// prettier-ignore
const WORDS: Readonly<Partial<Record<PrimitiveName, number>>> = {
  raise: 2, raiseFault: 2, newArray: 1, readArray: 2, writeArray: 2, copyArray: 2, indexArray: 2, arrayLength: 1,
  getContents: 2, programName: 3, argument: 3, environment: 3, unpack: 7, stream: 5, switch: 1, blackHole: 2,
  copyElements: 2, newPacked: 1, indexByte: 2, writeByte: 3, indexWord: 3, readWord: 3, writeWord: 3, copyBytes: 2,
  compareBytes: 2, addMultiple: 2, subtractMultiple: 2, divideWords: 4,
};

const latencies = new Map(LATENCIES.flatMap(([cycles, names]) => names.split(/\s+/).map((name) => [name, cycles])));

/** Indexed by code. */
export const primitives: readonly Primitive[] = [
  ...core.primitives,
  ...INTERNAL.map((one) => ({ ...one, kind: 'internal' as const, evaluated: 0 })),
].map(({ name, kind, meaning, arity, evaluated }, code) => {
  const words = (WORDS[name] ?? 0) + (kind === 'effect' ? RESULT_WORDS : 0);
  const latency = latencies.get(name) ?? (words > 0 ? ACCESS : 0);
  return { name, kind, meaning, arity, evaluated, code, latency, words };
});

const byName = new Map<string, Primitive>(primitives.map((primitive) => [primitive.name, primitive]));

export function primitiveNamed(name: PrimitiveName): Primitive;
export function primitiveNamed(name: string): Primitive | undefined;
export function primitiveNamed(name: string): Primitive | undefined {
  return byName.get(name);
}

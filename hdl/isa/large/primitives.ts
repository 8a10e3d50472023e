// The primitives of the `large` profile. The paper has five; the rest, and their costs, are ours.
//
// A primitive is always applied to all its arguments. The first `evaluated` of them reach it through the swap rule
// (Reduceron §2.3), so with two of those `p a b c` is compiled as `b (a p) c`. Numbers and arrays are what swaps.

export type PrimitiveKind =
  /** A function of its evaluated arguments alone, which arithmetic.ts computes. */
  | 'arithmetic'
  /** Without effects, but it looks at the graph or the image. */
  | 'pure'
  /** Changes what is evaluated next. */
  | 'control'
  /** Takes the world token last, without evaluating it, and returns `Result world value`. */
  | 'effect'
  /** Made by lowering or by the machine. Core never names it. */
  | 'internal';

export interface Primitive {
  readonly name: PrimitiveName;
  /** Its number in a Prim node. */
  readonly code: number;
  /** `Char` and `Word` are Ints, `Float` is a Double that single precision can hold, and `IO a` takes the world. */
  readonly type: string;
  readonly meaning: string;
  readonly kind: PrimitiveKind;
  /** Counts the world token. */
  readonly arity: number;
  /** How many of its arguments, from the first, must be evaluated. */
  readonly evaluated: number;
  /** Cycles for one application. Those that fill or copy an array, and `raise`, also pay by size: see costs.ts. */
  readonly cost: { readonly wide: number; readonly baseline: number };
}

interface Row {
  readonly kind: PrimitiveKind;
  readonly type: string;
  readonly meaning: string;
  readonly evaluated?: number;
  /** Cycles in a functional unit, the same on both machines. */
  readonly latency: number;
  /** Heap words that it reads or writes besides its root and its numbers, which Baseline moves one at a time. */
  readonly words: number;
}

/** Latencies of plain circuits: pipelined multipliers and adders, two bits a cycle for division, one for CORDIC. */
const LOGIC = 0;
const MULTIPLIER = 3;
const FLOATING = 4;
const DIVIDER = 32;
const CORDIC = 64;
const DECIMAL = 128;
/** One more buffered access to a memory or a port. */
const ACCESS = 2;

function arithmetic(type: string, meaning: string, latency = LOGIC): Row {
  return { kind: 'arithmetic', type, meaning, latency, words: 0 };
}

/** Its three words are the `Result` that it builds. */
function effect(type: string, meaning: string, evaluated: number, moreWords = 0): Row {
  return { kind: 'effect', type, meaning, evaluated, latency: ACCESS, words: 3 + moreWords };
}

function special(kind: PrimitiveKind, type: string, meaning: string, evaluated: number, words = 0): Row {
  return { kind, type, meaning, evaluated, latency: words > 0 ? ACCESS : LOGIC, words };
}

const INT_1 = 'Int -> Int';
const INT_2 = 'Int -> Int -> Int';
const INT_TEST = 'Int -> Int -> Bool';
const DOUBLE_1 = 'Double -> Double';
const DOUBLE_2 = 'Double -> Double -> Double';
const DOUBLE_TEST = 'Double -> Double -> Bool';
const FLOAT_2 = 'Float -> Float -> Float';

const rows = {
  intEq: arithmetic(INT_TEST, 'a == b'),
  intNe: arithmetic(INT_TEST, 'a /= b'),
  intLt: arithmetic(INT_TEST, 'a < b'),
  intLe: arithmetic(INT_TEST, 'a <= b'),
  intGt: arithmetic(INT_TEST, 'a > b'),
  intGe: arithmetic(INT_TEST, 'a >= b'),
  intAdd: arithmetic(INT_2, 'a + b, wrapping at 64 bits'),
  intSub: arithmetic(INT_2, 'a - b, wrapping'),
  intMul: arithmetic(INT_2, 'a * b, wrapping', MULTIPLIER),
  intQuot: arithmetic(INT_2, 'quot a b, wrapping; 0 if b is 0', DIVIDER),
  intRem: arithmetic(INT_2, 'rem a b; a if b is 0', DIVIDER),
  intDiv: arithmetic(INT_2, 'div a b, wrapping; 0 if b is 0', DIVIDER),
  intMod: arithmetic(INT_2, 'mod a b; a if b is 0', DIVIDER),
  intAddOverflows: arithmetic(INT_TEST, 'whether a + b wraps'),
  intSubOverflows: arithmetic(INT_TEST, 'whether a - b wraps'),
  intMulOverflows: arithmetic(INT_TEST, 'whether a * b wraps', MULTIPLIER),
  intAnd: arithmetic(INT_2, 'bitwise and'),
  intOr: arithmetic(INT_2, 'bitwise or'),
  intXor: arithmetic(INT_2, 'bitwise exclusive or'),
  intShiftLeft: arithmetic(INT_2, 'a shifted left by b mod 64'),
  intShiftRight: arithmetic(INT_2, 'a shifted right by b mod 64, keeping its sign'),
  intPopCount: arithmetic(INT_1, 'the number of bits set'),
  intLeadingZeros: arithmetic(INT_1, 'the number of leading zero bits; 64 for 0'),
  intTrailingZeros: arithmetic(INT_1, 'the number of trailing zero bits; 64 for 0'),

  wordLt: arithmetic('Word -> Word -> Bool', 'a < b, unsigned'),
  wordLe: arithmetic('Word -> Word -> Bool', 'a <= b, unsigned'),
  wordQuot: arithmetic('Word -> Word -> Word', 'quot a b, unsigned; 0 if b is 0', DIVIDER),
  wordRem: arithmetic('Word -> Word -> Word', 'rem a b, unsigned; a if b is 0', DIVIDER),
  wordMulHigh: arithmetic('Word -> Word -> Word', 'the upper 64 bits of the unsigned product', MULTIPLIER),
  wordShiftRight: arithmetic('Word -> Int -> Word', 'a shifted right by b mod 64, filling with zeros'),

  charCategory: arithmetic('Char -> Int', 'its Unicode category, in the order of GeneralCategory', ACCESS),
  charToUpper: arithmetic('Char -> Char', 'its simple upper-case mapping', ACCESS),
  charToLower: arithmetic('Char -> Char', 'its simple lower-case mapping', ACCESS),
  charToTitle: arithmetic('Char -> Char', 'its simple title-case mapping', ACCESS),

  doubleEq: arithmetic(DOUBLE_TEST, 'a == b'),
  doubleNe: arithmetic(DOUBLE_TEST, 'a /= b'),
  doubleLt: arithmetic(DOUBLE_TEST, 'a < b'),
  doubleLe: arithmetic(DOUBLE_TEST, 'a <= b'),
  doubleGt: arithmetic(DOUBLE_TEST, 'a > b'),
  doubleGe: arithmetic(DOUBLE_TEST, 'a >= b'),
  doubleAdd: arithmetic(DOUBLE_2, 'a + b', FLOATING),
  doubleSub: arithmetic(DOUBLE_2, 'a - b', FLOATING),
  doubleMul: arithmetic(DOUBLE_2, 'a * b', FLOATING),
  doubleDiv: arithmetic(DOUBLE_2, 'a / b', DIVIDER),
  doubleNegate: arithmetic(DOUBLE_1, 'a with its sign flipped'),
  doubleAbs: arithmetic(DOUBLE_1, 'a with its sign cleared'),
  doubleSqrt: arithmetic(DOUBLE_1, 'sqrt a', DIVIDER),
  doubleFloor: arithmetic(DOUBLE_1, 'the whole number at or below a', FLOATING),
  doubleCeiling: arithmetic(DOUBLE_1, 'the whole number at or above a', FLOATING),
  doubleTruncate: arithmetic(DOUBLE_1, 'the whole number towards zero from a', FLOATING),
  doubleRound: arithmetic(DOUBLE_1, 'the nearest whole number, the even one at a tie', FLOATING),
  doubleExp: arithmetic(DOUBLE_1, 'exp a', CORDIC),
  doubleExpm1: arithmetic(DOUBLE_1, 'exp a - 1', CORDIC),
  doubleLog: arithmetic(DOUBLE_1, 'log a', CORDIC),
  doubleLog1p: arithmetic(DOUBLE_1, 'log (1 + a)', CORDIC),
  doublePow: arithmetic(DOUBLE_2, 'a ** b', 2 * CORDIC),
  doubleSin: arithmetic(DOUBLE_1, 'sin a', CORDIC),
  doubleCos: arithmetic(DOUBLE_1, 'cos a', CORDIC),
  doubleTan: arithmetic(DOUBLE_1, 'tan a', CORDIC + DIVIDER),
  doubleAsin: arithmetic(DOUBLE_1, 'asin a', CORDIC + DIVIDER),
  doubleAcos: arithmetic(DOUBLE_1, 'acos a', CORDIC + DIVIDER),
  doubleAtan: arithmetic(DOUBLE_1, 'atan a', CORDIC),
  doubleSinh: arithmetic(DOUBLE_1, 'sinh a', CORDIC),
  doubleCosh: arithmetic(DOUBLE_1, 'cosh a', CORDIC),
  doubleTanh: arithmetic(DOUBLE_1, 'tanh a', CORDIC + DIVIDER),
  doubleAsinh: arithmetic(DOUBLE_1, 'asinh a', CORDIC + DIVIDER),
  doubleAcosh: arithmetic(DOUBLE_1, 'acosh a', CORDIC + DIVIDER),
  doubleAtanh: arithmetic(DOUBLE_1, 'atanh a', CORDIC + DIVIDER),

  intToDouble: arithmetic('Int -> Double', 'the nearest Double', FLOATING),
  doubleToInt: arithmetic('Double -> Int', 'a truncated; minBound if that is out of range or a is NaN', FLOATING),
  doubleToBits: arithmetic('Double -> Word', 'its 64 bits'),
  doubleFromBits: arithmetic('Word -> Double', 'the Double with these bits'),
  doubleMantissa: arithmetic('Double -> Int', 'fst (decodeFloat a)', FLOATING),
  doubleExponent: arithmetic('Double -> Int', 'snd (decodeFloat a)', FLOATING),
  doubleEncode: arithmetic('Int -> Int -> Double', 'the Double nearest to a * 2^b', FLOATING),
  doubleFromDecimal: arithmetic('Int -> Int -> Double', 'the Double nearest to a * 10^b', DECIMAL),
  doubleDigits: arithmetic('Double -> Int', 'fst (floatToDigits 10 (abs a)), as one number; a is finite', DECIMAL),
  doubleDecimalPoint: arithmetic('Double -> Int', 'snd (floatToDigits 10 (abs a)); a is finite', DECIMAL),

  // Floats are compared, negated and made whole as Doubles, and are Doubles already. `sin` is doubleToFloat . doubleSin.
  floatAdd: arithmetic(FLOAT_2, 'a + b', FLOATING),
  floatSub: arithmetic(FLOAT_2, 'a - b', FLOATING),
  floatMul: arithmetic(FLOAT_2, 'a * b', FLOATING),
  floatDiv: arithmetic(FLOAT_2, 'a / b', DIVIDER),
  doubleToFloat: arithmetic('Double -> Float', 'the nearest Float', FLOATING),
  intToFloat: arithmetic('Int -> Float', 'the nearest Float', FLOATING),
  floatToBits: arithmetic('Float -> Word', 'its 32 bits'),
  floatFromBits: arithmetic('Word -> Float', 'the Float with these low 32 bits'),
  floatMantissa: arithmetic('Float -> Int', 'fst (decodeFloat a)', FLOATING),
  floatExponent: arithmetic('Float -> Int', 'snd (decodeFloat a)', FLOATING),
  floatEncode: arithmetic('Int -> Int -> Float', 'the Float nearest to a * 2^b', FLOATING),
  floatFromDecimal: arithmetic('Int -> Int -> Float', 'the Float nearest to a * 10^b', DECIMAL),
  floatDigits: arithmetic('Float -> Int', 'fst (floatToDigits 10 (abs a)), as one number; a is finite', DECIMAL),
  floatDecimalPoint: arithmetic('Float -> Int', 'snd (floatToDigits 10 (abs a)); a is finite', DECIMAL),

  seq: special('control', 'a -> b -> b', 'evaluates a above a barrier, then is b', 0),
  catch: special(
    'control',
    'a -> (e -> a) -> (Int -> a) -> a',
    'evaluates a above a barrier and is a; is b e if a raises e, and c n if the machine raises its fault n',
    0,
  ),
  raise: special('control', 'e -> a', 'raises a', 0, 2),
  raiseFault: special('control', 'Int -> a', 'raises the fault of that number, as the machine would', 1, 2),
  error: special('control', 'String -> a', 'stops the run, with a as the message if it is a literal', 0),
  matchFailure: special('control', 'String -> a', 'the same, for a failed match', 0),

  // A reference is an array of one. Freezing changes only the type. An index out of range stops the run.
  newArray: effect('Int -> a -> IO (Array a)', 'a elements, each b', 1, 1),
  readArray: effect('Array a -> Int -> IO a', 'element b, unevaluated', 2, 2),
  writeArray: effect('Array a -> Int -> a -> IO ()', 'sets element b', 2, 2),
  copyArray: effect('Array a -> IO (Array a)', 'a new array with the same elements', 1, 2),
  indexArray: special('pure', 'Array a -> Int -> a', 'element b of an array that no longer changes', 2, 2),
  arrayLength: special('pure', 'Array a -> Int', 'the number of its elements', 1, 1),
  sameArray: special('pure', 'Array a -> Array a -> Bool', 'whether they are one array', 2),

  // Handles are Ints: 0, 1 and 2 are standard input, output and error. Text is UTF-8. See system.ts for the numbers.
  putChar: effect('Int -> Char -> IO ()', 'writes b to a handle that is open for writing', 2),
  textChar: effect('Int -> Char -> IO ()', 'the same, but provisionally, until its buffering or keepText keeps it', 2),
  keepText: effect('Int -> IO ()', 'keeps the provisional characters of a handle', 1),
  dropText: effect('IO ()', 'forgets the provisional characters of all handles', 0),
  setBuffering: effect('Int -> Int -> IO ()', 'keeps text at each character (0), line (1) or block (2)', 2),
  getChar: effect('Int -> IO Int', 'takes the next character of a handle; -1 at its end', 1),
  peekChar: effect('Int -> IO Int', 'the same, without taking it', 1),
  getContents: effect('Int -> IO String', 'the rest of a handle, read as it is demanded', 1, 2),
  flush: effect('Int -> IO ()', 'passes on what was written to a handle', 1),
  setBinary: effect('Int -> Int -> IO ()', 'makes each character of a handle one byte, if b is not 0', 2),
  pathChar: effect('Char -> IO ()', 'adds a character to the path that the next openFile uses', 1),
  openFile: effect('Int -> IO Int', 'opens that path to read (0), write (1) or append (2): a handle, or an error', 1),
  closeFile: effect('Int -> IO ()', 'closes a handle; it then reads as ended and ignores writes', 1),
  programName: effect('IO String', 'the name of the program', 0, 3),
  argumentCount: effect('IO Int', 'the number of arguments', 0),
  argument: effect('Int -> IO String', 'argument a, from 0', 1, 3),
  environmentCount: effect('IO Int', 'the number of environment variables that the run was given', 0),
  environment: effect('Int -> IO String', 'variable a, from 0, as NAME=VALUE', 1, 3),
  exit: effect('Int -> IO a', 'ends the run with this status', 1),

  unpack: special('internal', 'Int -> String -> String', 'the packed text from offset a, then b', 0, 7),
  stream: special('internal', 'Int -> String', 'takes the next character of a handle, before the rest', 0, 5),
  switch: special('internal', 'Int -> Table -> a', 'the function at index a of a table', 0, 1),
  blackHole: special('internal', 'a', 'raises NonTermination', 0, 2),
} as const satisfies Record<string, Row>;

export type PrimitiveName = keyof typeof rows;

/** The arrows outside parentheses, and one more for the world. */
function arityOf({ type, kind }: Row): number {
  return type.replace(/\([^()]*\)/g, '').split('->').length - (kind === 'effect' ? 0 : 1);
}

/** With two arguments and nothing else to do, these are the paper's 3 and 5 cycles. */
function costOf({ latency, words }: Row, arity: number): Primitive['cost'] {
  return { wide: 3 + latency, baseline: 3 + arity + 2 * words + latency };
}

/** Indexed by code. */
export const primitives: readonly Primitive[] = Object.entries<Row>(rows).map(([name, row], code) => {
  const { type, meaning, kind } = row;
  const arity = arityOf(row);
  const evaluated = row.evaluated ?? arity;
  return { name: name as PrimitiveName, code, type, meaning, kind, arity, evaluated, cost: costOf(row, arity) };
});

const byName = new Map<string, Primitive>(primitives.map((primitive) => [primitive.name, primitive]));

export function primitiveNamed(name: PrimitiveName): Primitive;
export function primitiveNamed(name: string): Primitive | undefined;
export function primitiveNamed(name: string): Primitive | undefined {
  return byName.get(name);
}

/** What the machine itself raises, by the number that `catch` passes on. The last two are asynchronous. */
export const faults = ['NonTermination', 'StackOverflow', 'HeapOverflow'] as const;

export type Fault = (typeof faults)[number];

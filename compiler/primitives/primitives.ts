// Core's primitives. Their names are public: a user's pass may rely on them.
//
// A primitive is applied to all its arguments at once. The first `evaluated` of them, which are numbers or arrays, are
// evaluated before it acts.

export type PrimitiveKind =
  /** A function of its evaluated arguments alone, which arithmetic.ts computes. */
  | 'arithmetic'
  /** Without effects, but it looks at the graph. */
  | 'pure'
  /** Changes what is evaluated next. */
  | 'control'
  /** Takes the world token last, without evaluating it, and returns `Result world value`. */
  | 'effect';

export interface Primitive {
  readonly name: PrimitiveName;
  /** `Char` and `Word` are Ints, `Float` is a Double that single precision can hold, and `IO a` takes the world. */
  readonly type: string;
  readonly meaning: string;
  readonly kind: PrimitiveKind;
  /** Counts the world token. */
  readonly arity: number;
  /** How many of its arguments, from the first, must be evaluated. */
  readonly evaluated: number;
}

type Row = Pick<Primitive, 'kind' | 'type' | 'meaning'> & { readonly evaluated?: number };

function arithmetic(type: string, meaning: string): Row {
  return { kind: 'arithmetic', type, meaning };
}

function effect(type: string, meaning: string, evaluated: number): Row {
  return { kind: 'effect', type, meaning, evaluated };
}

function special(kind: PrimitiveKind, type: string, meaning: string, evaluated: number): Row {
  return { kind, type, meaning, evaluated };
}

const INT_1 = 'Int -> Int';
const INT_2 = 'Int -> Int -> Int';
const INT_TEST = 'Int -> Int -> Bool';
const DOUBLE_1 = 'Double -> Double';
const DOUBLE_2 = 'Double -> Double -> Double';
const DOUBLE_TEST = 'Double -> Double -> Bool';
const FLOAT_2 = 'Float -> Float -> Float';
const BLOCK = 'Packed -> Int -> Packed -> Int -> Int';
const BLOCK_ARITHMETIC = `${BLOCK} -> Word -> IO Word`;

const rows = {
  intEq: arithmetic(INT_TEST, 'a == b'),
  intNe: arithmetic(INT_TEST, 'a /= b'),
  intLt: arithmetic(INT_TEST, 'a < b'),
  intLe: arithmetic(INT_TEST, 'a <= b'),
  intGt: arithmetic(INT_TEST, 'a > b'),
  intGe: arithmetic(INT_TEST, 'a >= b'),
  intAdd: arithmetic(INT_2, 'a + b, wrapping at 64 bits'),
  intSub: arithmetic(INT_2, 'a - b, wrapping'),
  intMul: arithmetic(INT_2, 'a * b, wrapping'),
  intQuot: arithmetic(INT_2, 'quot a b, wrapping; 0 if b is 0'),
  intRem: arithmetic(INT_2, 'rem a b; a if b is 0'),
  intDiv: arithmetic(INT_2, 'div a b, wrapping; 0 if b is 0'),
  intMod: arithmetic(INT_2, 'mod a b; a if b is 0'),
  intAddOverflows: arithmetic(INT_TEST, 'whether a + b wraps'),
  intSubOverflows: arithmetic(INT_TEST, 'whether a - b wraps'),
  intMulOverflows: arithmetic(INT_TEST, 'whether a * b wraps'),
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
  wordQuot: arithmetic('Word -> Word -> Word', 'quot a b, unsigned; 0 if b is 0'),
  wordRem: arithmetic('Word -> Word -> Word', 'rem a b, unsigned; a if b is 0'),
  wordMulHigh: arithmetic('Word -> Word -> Word', 'the upper 64 bits of the unsigned product'),
  wordShiftRight: arithmetic('Word -> Int -> Word', 'a shifted right by b mod 64, filling with zeros'),

  charCategory: arithmetic('Char -> Int', 'its Unicode category, in the order of GeneralCategory'),
  charToUpper: arithmetic('Char -> Char', 'its simple upper-case mapping'),
  charToLower: arithmetic('Char -> Char', 'its simple lower-case mapping'),
  charToTitle: arithmetic('Char -> Char', 'its simple title-case mapping'),

  doubleEq: arithmetic(DOUBLE_TEST, 'a == b'),
  doubleNe: arithmetic(DOUBLE_TEST, 'a /= b'),
  doubleLt: arithmetic(DOUBLE_TEST, 'a < b'),
  doubleLe: arithmetic(DOUBLE_TEST, 'a <= b'),
  doubleGt: arithmetic(DOUBLE_TEST, 'a > b'),
  doubleGe: arithmetic(DOUBLE_TEST, 'a >= b'),
  doubleAdd: arithmetic(DOUBLE_2, 'a + b'),
  doubleSub: arithmetic(DOUBLE_2, 'a - b'),
  doubleMul: arithmetic(DOUBLE_2, 'a * b'),
  doubleDiv: arithmetic(DOUBLE_2, 'a / b'),
  doubleNegate: arithmetic(DOUBLE_1, 'a with its sign flipped'),
  doubleAbs: arithmetic(DOUBLE_1, 'a with its sign cleared'),
  doubleSqrt: arithmetic(DOUBLE_1, 'sqrt a'),
  doubleFloor: arithmetic(DOUBLE_1, 'the whole number at or below a'),
  doubleCeiling: arithmetic(DOUBLE_1, 'the whole number at or above a'),
  doubleTruncate: arithmetic(DOUBLE_1, 'the whole number towards zero from a'),
  doubleRound: arithmetic(DOUBLE_1, 'the nearest whole number, the even one at a tie'),
  doubleExp: arithmetic(DOUBLE_1, 'exp a'),
  doubleExpm1: arithmetic(DOUBLE_1, 'exp a - 1'),
  doubleLog: arithmetic(DOUBLE_1, 'log a'),
  doubleLog1p: arithmetic(DOUBLE_1, 'log (1 + a)'),
  doublePow: arithmetic(DOUBLE_2, 'a ** b'),
  doubleSin: arithmetic(DOUBLE_1, 'sin a'),
  doubleCos: arithmetic(DOUBLE_1, 'cos a'),
  doubleTan: arithmetic(DOUBLE_1, 'tan a'),
  doubleAsin: arithmetic(DOUBLE_1, 'asin a'),
  doubleAcos: arithmetic(DOUBLE_1, 'acos a'),
  doubleAtan: arithmetic(DOUBLE_1, 'atan a'),
  doubleSinh: arithmetic(DOUBLE_1, 'sinh a'),
  doubleCosh: arithmetic(DOUBLE_1, 'cosh a'),
  doubleTanh: arithmetic(DOUBLE_1, 'tanh a'),
  doubleAsinh: arithmetic(DOUBLE_1, 'asinh a'),
  doubleAcosh: arithmetic(DOUBLE_1, 'acosh a'),
  doubleAtanh: arithmetic(DOUBLE_1, 'atanh a'),

  intToDouble: arithmetic('Int -> Double', 'the nearest Double'),
  doubleToInt: arithmetic('Double -> Int', 'a truncated; minBound if that is out of range or a is NaN'),
  doubleToBits: arithmetic('Double -> Word', 'its 64 bits'),
  doubleFromBits: arithmetic('Word -> Double', 'the Double with these bits'),
  doubleMantissa: arithmetic('Double -> Int', 'fst (decodeFloat a)'),
  doubleExponent: arithmetic('Double -> Int', 'snd (decodeFloat a)'),
  doubleEncode: arithmetic('Int -> Int -> Double', 'the Double nearest to a * 2^b'),
  doubleFromDecimal: arithmetic('Int -> Int -> Double', 'the Double nearest to a * 10^b'),
  doubleDigits: arithmetic('Double -> Int', 'fst (floatToDigits 10 (abs a)), as one number; a is finite'),
  doubleDecimalPoint: arithmetic('Double -> Int', 'snd (floatToDigits 10 (abs a)); a is finite'),

  // Floats are compared, negated and made whole as Doubles, and are Doubles already. `sin` is doubleToFloat . doubleSin.
  floatAdd: arithmetic(FLOAT_2, 'a + b'),
  floatSub: arithmetic(FLOAT_2, 'a - b'),
  floatMul: arithmetic(FLOAT_2, 'a * b'),
  floatDiv: arithmetic(FLOAT_2, 'a / b'),
  doubleToFloat: arithmetic('Double -> Float', 'the nearest Float'),
  intToFloat: arithmetic('Int -> Float', 'the nearest Float'),
  floatToBits: arithmetic('Float -> Word', 'its 32 bits'),
  floatFromBits: arithmetic('Word -> Float', 'the Float with these low 32 bits'),
  floatMantissa: arithmetic('Float -> Int', 'fst (decodeFloat a)'),
  floatExponent: arithmetic('Float -> Int', 'snd (decodeFloat a)'),
  floatEncode: arithmetic('Int -> Int -> Float', 'the Float nearest to a * 2^b'),
  floatFromDecimal: arithmetic('Int -> Int -> Float', 'the Float nearest to a * 10^b'),
  floatDigits: arithmetic('Float -> Int', 'fst (floatToDigits 10 (abs a)), as one number; a is finite'),
  floatDecimalPoint: arithmetic('Float -> Int', 'snd (floatToDigits 10 (abs a)); a is finite'),

  seq: special('control', 'a -> b -> b', 'evaluates a, then is b', 0),
  catch: special(
    'control',
    'a -> (e -> a) -> (Int -> a) -> a',
    'evaluates a and is a; is b e if a raises e, and c n if the machine raises its fault n',
    0,
  ),
  raise: special('control', 'e -> a', 'raises a', 0),
  raiseFault: special('control', 'Int -> a', 'raises the fault of that number, as the machine would', 1),
  error: special('control', 'String -> a', 'stops the run, with a as the message if it is a literal', 0),
  matchFailure: special('control', 'String -> a', 'the same, for a failed match', 0),

  // A reference is an array of one. Freezing changes only the type. An index out of range stops the run.
  newArray: effect('Int -> a -> IO (Array a)', 'a elements, each b', 1),
  readArray: effect('Array a -> Int -> IO a', 'element b, unevaluated', 2),
  writeArray: effect('Array a -> Int -> a -> IO ()', 'sets element b', 2),
  copyArray: effect('Array a -> IO (Array a)', 'a new array with the same elements', 1),
  indexArray: special('pure', 'Array a -> Int -> a', 'element b of an array that no longer changes', 2),
  arrayLength: special('pure', 'Array a -> Int', 'the number of its elements', 1),
  sameArray: special('pure', 'Array a -> Array a -> Bool', 'whether they are one array, which may be packed', 2),
  copyElements: effect('Array a -> Int -> Array a -> Int -> Int -> IO ()', 'copyBytes, for elements', 5),

  // A packed array holds 64-bit words, or the bytes of those. A block operation acts on e elements of a from index b, and
  // of c from index d; a copy may overlap only if b <= d, and other ranges not at all. See packed.ts.
  newPacked: effect('Int -> IO Packed', 'a words, all zero', 1),
  indexByte: special('pure', 'Packed -> Int -> Int', 'byte b of an array that no longer changes', 2),
  writeByte: effect('Packed -> Int -> Int -> IO ()', 'sets byte b to the low 8 bits of c', 3),
  indexWord: special('pure', 'Packed -> Int -> Word', 'word b of an array that no longer changes', 2),
  readWord: effect('Packed -> Int -> IO Word', 'word b', 2),
  writeWord: effect('Packed -> Int -> Word -> IO ()', 'sets word b', 3),
  copyBytes: effect(`${BLOCK} -> IO ()`, 'sets the bytes of the first range to those of the second', 5),
  compareBytes: special('pure', `${BLOCK} -> Int`, 'how many bytes are equal before the first that differ', 5),
  addMultiple: effect(BLOCK_ARITHMETIC, 'adds f times the second range to the first, and gives the carry', 6),
  subtractMultiple: effect(BLOCK_ARITHMETIC, 'subtracts likewise, and gives the borrow', 6),
  divideWords: effect(
    BLOCK_ARITHMETIC,
    'divides the second range and the word above it, which is less than f, by f into the first; gives the remainder',
    6,
  ),

  // Handles are Ints: 0, 1 and 2 are standard input, output and error. Text is UTF-8. See system.ts for the numbers.
  putChar: effect('Int -> Char -> IO ()', 'writes b to a handle that is open for writing', 2),
  textChar: effect('Int -> Char -> IO ()', 'the same, but provisionally, until its buffering or keepText keeps it', 2),
  keepText: effect('Int -> IO ()', 'keeps the provisional characters of a handle', 1),
  dropText: effect('IO ()', 'forgets the provisional characters of all handles', 0),
  setBuffering: effect('Int -> Int -> IO ()', 'keeps text at each character (0), line (1) or block (2)', 2),
  getChar: effect('Int -> IO Int', 'takes the next character of a handle; -1 at its end', 1),
  peekChar: effect('Int -> IO Int', 'the same, without taking it', 1),
  getContents: effect('Int -> IO String', 'the rest of a handle, read as it is demanded', 1),
  flush: effect('Int -> IO ()', 'passes on what was written to a handle', 1),
  setBinary: effect('Int -> Int -> IO ()', 'makes each character of a handle one byte, if b is not 0', 2),
  pathChar: effect('Char -> IO ()', 'adds a character to the path that the next openFile uses', 1),
  openFile: effect('Int -> IO Int', 'opens that path to read (0), write (1) or append (2): a handle, or an error', 1),
  closeFile: effect('Int -> IO ()', 'closes a handle; it then reads as ended and ignores writes', 1),
  programName: effect('IO String', 'the name of the program', 0),
  argumentCount: effect('IO Int', 'the number of arguments', 0),
  argument: effect('Int -> IO String', 'argument a, from 0', 1),
  environmentCount: effect('IO Int', 'the number of environment variables that the run was given', 0),
  environment: effect('Int -> IO String', 'variable a, from 0, as NAME=VALUE', 1),
  exit: effect('Int -> IO a', 'ends the run with this status', 1),
} as const satisfies Record<string, Row>;

export type PrimitiveName = keyof typeof rows;

/** The arrows outside parentheses, and one more for the world. */
function arityOf({ type, kind }: Row): number {
  return type.replace(/\([^()]*\)/g, '').split('->').length - (kind === 'effect' ? 0 : 1);
}

export const primitives: readonly Primitive[] = Object.entries<Row>(rows).map(([name, row]) => {
  const arity = arityOf(row);
  return { ...row, name: name as PrimitiveName, arity, evaluated: row.evaluated ?? arity };
});

const byName = new Map<string, Primitive>(primitives.map((primitive) => [primitive.name, primitive]));

export function primitiveNamed(name: PrimitiveName): Primitive;
export function primitiveNamed(name: string): Primitive | undefined;
export function primitiveNamed(name: string): Primitive | undefined {
  return byName.get(name);
}

/** `seq` for a first argument that is known to be a number, which a machine may have a quicker way to evaluate. */
export const INT_SEQ = 'intSeq';

/** With `INT_SEQ`, `error` and `matchFailure`, all that a program for a minimal target names. */
export const MINIMAL_PRIMITIVES: readonly PrimitiveName[] = ['intEq', 'intNe', 'intLe', 'intAdd', 'intSub'];

/** A longer array raises HeapOverflow. */
export const MAX_ARRAY_LENGTH = 2 ** 26 - 1;

/** What the machine itself raises, by the number that `catch` passes on. The last two are asynchronous. */
export const faults = ['NonTermination', 'StackOverflow', 'HeapOverflow'] as const;

export type Fault = (typeof faults)[number];

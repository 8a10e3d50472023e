// The primitives of the `large` profile: all of Core's, and four of the machine's own. The paper has five, so how the
// circuit applies each of the others is ours.
//
// The evaluated arguments reach a primitive through the swap rule (Reduceron §2.3), so with two of those `p a b c` is
// compiled as `b (a p) c`. Numbers and arrays are what swaps.
import * as core from '../../../../compiler/primitives/primitives.ts';
import { operationNamed } from '../../../units/operations.ts';

/** Made by lowering or by the machine. Core never names them. */
const INTERNAL = [
  { name: 'unpack', arity: 2, meaning: 'the packed text from offset a, then b' },
  { name: 'stream', arity: 1, meaning: 'takes the next character of a handle, before the rest' },
  { name: 'switch', arity: 2, meaning: 'the function at index a of a table' },
  { name: 'blackHole', arity: 0, meaning: 'raises NonTermination' },
] as const;

export type PrimitiveName = core.PrimitiveName | (typeof INTERNAL)[number]['name'];

/** What the circuit does with a primitive. All but a barrier are routines of hdl/rtl/large/large_executor.v. */
export const ROUTINES = [
  'barrier',
  /** In an arithmetic unit. */
  'compute',
  'host',
  'exit',
  'raise',
  'fault',
  'blackHole',
  'trap',
  'switch',
  'unpack',
  'contents',
  'same',
  'create',
  'clone',
  'length',
  'read',
  'write',
  'block',
] as const;

/** What an array holds. */
export const ELEMENTS = ['node', 'byte', 'word'] as const;

/** The loops of the block engine. */
export const BLOCKS = ['fill', 'move', 'copyBytes', 'compare', 'add', 'subtract', 'divide'] as const;
export type Block = (typeof BLOCKS)[number];

/** A reducer applies these by itself when the operands and the result all fit in nodes. */
// prettier-ignore
export const QUICK: readonly PrimitiveName[] = [
  'intEq', 'intNe', 'intLt', 'intLe', 'intGt', 'intGe', 'wordLt', 'wordLe',
  'intAdd', 'intSub', 'intAddOverflows', 'intSubOverflows', 'intAnd', 'intOr', 'intXor',
];

interface Method {
  readonly routine: (typeof ROUTINES)[number];
  /** The arguments, from 1, that it takes as 64-bit numbers, and so may have to load from boxes. */
  readonly numbers: readonly number[];
  readonly element?: (typeof ELEMENTS)[number];
  readonly block?: Block;
}

export interface Primitive extends Method, Pick<core.Primitive, 'meaning' | 'arity' | 'evaluated'> {
  readonly name: PrimitiveName;
  readonly kind: core.PrimitiveKind | 'internal';
  /** Its number in a Prim node. */
  readonly code: number;
  readonly isQuick: boolean;
}

/** Any other is computed by a unit if there is one for it, and otherwise by the host. */
const METHODS: Readonly<Partial<Record<PrimitiveName, Method>>> = {
  seq: { routine: 'barrier', numbers: [] },
  catch: { routine: 'barrier', numbers: [] },
  raise: { routine: 'raise', numbers: [] },
  raiseFault: { routine: 'fault', numbers: [1] },
  blackHole: { routine: 'blackHole', numbers: [] },
  error: { routine: 'trap', numbers: [] },
  matchFailure: { routine: 'trap', numbers: [] },
  exit: { routine: 'exit', numbers: [1] },
  switch: { routine: 'switch', numbers: [] },
  unpack: { routine: 'unpack', numbers: [] },
  getContents: { routine: 'contents', numbers: [] },
  stream: { routine: 'host', numbers: [1] },

  sameArray: { routine: 'same', numbers: [] },
  arrayLength: { routine: 'length', numbers: [], element: 'node' },
  newArray: { routine: 'create', numbers: [1], element: 'node', block: 'fill' },
  newPacked: { routine: 'create', numbers: [1], element: 'word', block: 'fill' },
  copyArray: { routine: 'clone', numbers: [], element: 'node', block: 'move' },
  indexArray: { routine: 'read', numbers: [2], element: 'node' },
  readArray: { routine: 'read', numbers: [2], element: 'node' },
  indexByte: { routine: 'read', numbers: [2], element: 'byte' },
  indexWord: { routine: 'read', numbers: [2], element: 'word' },
  readWord: { routine: 'read', numbers: [2], element: 'word' },
  writeArray: { routine: 'write', numbers: [2], element: 'node' },
  writeByte: { routine: 'write', numbers: [2, 3], element: 'byte' },
  writeWord: { routine: 'write', numbers: [2, 3], element: 'word' },
  copyElements: { routine: 'block', numbers: [], element: 'node', block: 'move' },
  copyBytes: { routine: 'block', numbers: [], element: 'byte', block: 'copyBytes' },
  compareBytes: { routine: 'block', numbers: [], element: 'byte', block: 'compare' },
  addMultiple: { routine: 'block', numbers: [6], element: 'word', block: 'add' },
  subtractMultiple: { routine: 'block', numbers: [6], element: 'word', block: 'subtract' },
  divideWords: { routine: 'block', numbers: [6], element: 'word', block: 'divide' },
};

/** Indexed by code. */
export const primitives: readonly Primitive[] = [
  ...core.primitives,
  ...INTERNAL.map((one) => ({ ...one, kind: 'internal' as const, evaluated: 0 })),
].map(({ name, kind, meaning, arity, evaluated }, code) => {
  const { routine, numbers, element, block }: Method = METHODS[name] ?? {
    routine: operationNamed(name) ? 'compute' : 'host',
    numbers: [1, 2].slice(0, evaluated),
  };
  const isQuick = QUICK.includes(name);
  return { name, kind, meaning, arity, evaluated, code, routine, numbers, element, block, isQuick };
});

const byName = new Map<string, Primitive>(primitives.map((primitive) => [primitive.name, primitive]));

export function primitiveNamed(name: PrimitiveName): Primitive;
export function primitiveNamed(name: string): Primitive | undefined;
export function primitiveNamed(name: string): Primitive | undefined {
  return byName.get(name);
}

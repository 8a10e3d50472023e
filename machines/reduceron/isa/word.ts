// The 18-bit word of ifl2007 (Figure 1). Bits 1..0 are the tag and bit 2 is the End mark.

export const WORD_BITS = 18;
export const WORD_MASK = 2 ** WORD_BITS - 1;

export const TAG_MASK = 3;
export const INT = 0;
export const AP = 1;
/** Fun or Prim, as `PRIM_BIT` says. */
export const FUN = 2;
export const VAR = 3;
export const END = 4;
export const PRIM_BIT = 8;

/** Where the value of an Int, Ap or Var starts. */
export const VALUE_SHIFT = 3;
/** Where the address of a Fun or the code of a Prim starts. */
export const CODE_SHIFT = 4;

export const INT_BITS = WORD_BITS - VALUE_SHIFT;
export const MIN_INT = -(2 ** (INT_BITS - 1));
export const MAX_INT = 2 ** (INT_BITS - 1) - 1;

/** The most nodes in an application and the most parameters of a function, on both profiles (§4.6). */
export const MAX_APPLICATION = 8;
export const MAX_ARITY = 8;
/** The most nodes in a body: its size has ten bits. */
export const MAX_BODY = 1023;

/** Every image starts with a function that calls `main`, then `True`, then `False`. */
export const ENTRY_ADDRESS = 0;
export const TRUE_ADDRESS = 2;
export const FALSE_ADDRESS = 4;

/** The five primitives and their codes. */
export const PRIMITIVES = { intEq: 1, intNe: 2, intLe: 4, intAdd: 8, intSub: 16 } as const;
export type PrimitiveName = keyof typeof PRIMITIVES;

export const PRIMITIVE_SYMBOLS: Readonly<Record<number, string>> = {
  [PRIMITIVES.intEq]: '==',
  [PRIMITIVES.intNe]: '/=',
  [PRIMITIVES.intLe]: '<=',
  [PRIMITIVES.intAdd]: '+',
  [PRIMITIVES.intSub]: '-',
};

/** A Prim that takes no arguments and stops the machine when it reaches the top of the stack. Ours, not the paper's. */
export interface Trap {
  readonly kind: 'matchFailure' | 'error';
  /** An index into the image's `messages`, below `MAX_TRAP_MESSAGES`. There need be no text there. */
  readonly message: number;
}

export const TRAP_BIT = 0x2000;
export const ERROR_BIT = 0x1000;
export const MAX_TRAP_MESSAGES = ERROR_BIT;

export function trapCode({ kind, message }: Trap): number {
  return TRAP_BIT | (kind === 'error' ? ERROR_BIT : 0) | message;
}

export function trapOf(code: number): Trap | undefined {
  if (!(code & TRAP_BIT)) return undefined;
  return { kind: code & ERROR_BIT ? 'error' : 'matchFailure', message: code % MAX_TRAP_MESSAGES };
}

export type Node =
  | { readonly kind: 'int'; readonly value: number }
  /** In code, the address counts from the function's Start word, so the first node of the body is 1. */
  | { readonly kind: 'ap'; readonly address: number }
  /** The code address of a Start word. */
  | { readonly kind: 'fun'; readonly address: number }
  /** One of `PRIMITIVES`, or a `trapCode`. */
  | { readonly kind: 'prim'; readonly code: number }
  /** 0 is the first argument. */
  | { readonly kind: 'var'; readonly index: number };

/** The caller sees to it that the node's field fits. `end` marks the head, which comes last in its application. */
export function encodeNode(node: Node, end = false): number {
  return (withoutEnd(node) | (end ? END : 0)) & WORD_MASK;
}

function withoutEnd(node: Node): number {
  switch (node.kind) {
    case 'int':
      return (node.value << VALUE_SHIFT) | INT;
    case 'ap':
      return (node.address << VALUE_SHIFT) | AP;
    case 'fun':
      return (node.address << CODE_SHIFT) | FUN;
    case 'prim':
      return (node.code << CODE_SHIFT) | PRIM_BIT | FUN;
    case 'var':
      return (node.index << VALUE_SHIFT) | VAR;
  }
}

export function decodeNode(word: number): Node {
  switch (word & TAG_MASK) {
    case INT:
      return { kind: 'int', value: signExtend(word) >> VALUE_SHIFT };
    case AP:
      return { kind: 'ap', address: word >> VALUE_SHIFT };
    case VAR:
      return { kind: 'var', index: word >> VALUE_SHIFT };
    default:
      return word & PRIM_BIT
        ? { kind: 'prim', code: word >> CODE_SHIFT }
        : { kind: 'fun', address: word >> CODE_SHIFT };
  }
}

/** Whether an application that starts with this word only points to another. */
export function isIndirection(word: number): boolean {
  return (word & (END | TAG_MASK)) === (END | AP);
}

/** An Int word as a 32-bit word with the same value. */
export function signExtend(word: number): number {
  return (word << (32 - WORD_BITS)) >> (32 - WORD_BITS);
}

/** The first word of a function. */
export interface Start {
  readonly arity: number;
  /** Nodes in the body. */
  readonly size: number;
  /** Nodes in the body's first application. */
  readonly spine: number;
}

/** Where the fields of a Start word begin. The arity comes first, and the spine's length is stored less one. */
export const SIZE_SHIFT = 4;
export const SPINE_SHIFT = 14;

export function encodeStart({ arity, size, spine }: Start): number {
  return arity | (size << SIZE_SHIFT) | ((spine - 1) << SPINE_SHIFT);
}

export function decodeStart(word: number): Start {
  return {
    arity: word & ((1 << SIZE_SHIFT) - 1),
    size: (word >> SIZE_SHIFT) & MAX_BODY,
    spine: ((word >> SPINE_SHIFT) & (MAX_APPLICATION - 1)) + 1,
  };
}

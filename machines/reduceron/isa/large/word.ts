// The 32-bit word of `large`. Its low bits are those of ifl2007; the tag that is Var in code points to a box at run time.
import { AP, CODE_SHIFT, FUN, PRIM_BIT, TAG_MASK, VALUE_SHIFT } from '../word.ts';

/** Points to a header word, after which come a 64-bit number or the elements of an array. It swaps as an Int does. */
export const BOX = 3;

/** An Int in this range is always in the node itself, and any other is always in a box. */
export const MIN_SMALL_INT = -(2 ** 28);
export const MAX_SMALL_INT = 2 ** 28 - 1;

/** Addresses leave the sign bit clear, so that it can mark headers and the collector's forwarding addresses. */
export const SIGN = 1 << 31;
export const ADDRESSES = 2 ** 28;

export const INT_HEADER = SIGN | (0 << VALUE_SHIFT) | BOX;
export const DOUBLE_HEADER = SIGN | (1 << VALUE_SHIFT) | BOX;
/** The header and two words, the less significant first. */
export const NUMBER_WORDS = 3;

/** `Result world value`, which an effect gives, and the call of a handler. */
export const RESULT_WORDS = 3;
export const HANDLER_WORDS = 2;

export const ARRAY_BIT = 16;
export const LENGTH_SHIFT = 5;

/** These bits of a header tell an array of nodes from a packed one, whose words the collector does not look at. */
export const KIND_MASK = ARRAY_BIT | (1 << VALUE_SHIFT);
export const ARRAY_KIND = ARRAY_BIT;
export const PACKED_KIND = KIND_MASK;

export function arrayHeader(length: number): number {
  return SIGN | (length << LENGTH_SHIFT) | ARRAY_BIT | BOX;
}

/** `length` counts the machine's words, of which each 64-bit word takes two. */
export function packedHeader(length: number): number {
  return arrayHeader(length) | PACKED_KIND;
}

export function arrayLength(header: number): number {
  return (header & ~SIGN) >> LENGTH_SHIFT;
}

export function intNode(small: number): number {
  return small << VALUE_SHIFT;
}

export function apNode(address: number): number {
  return (address << VALUE_SHIFT) | AP;
}

export function boxNode(address: number): number {
  return (address << VALUE_SHIFT) | BOX;
}

/** Tables are numbered after the templates, and their nodes have this form too. */
export function funNode(template: number): number {
  return (template << CODE_SHIFT) | FUN;
}

export function primNode(code: number): number {
  return (code << CODE_SHIFT) | PRIM_BIT | FUN;
}

export function isFun(word: number): boolean {
  return (word & (PRIM_BIT | TAG_MASK)) === FUN;
}

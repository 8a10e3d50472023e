// Sets of exceptions.
import { isDeepStrictEqual } from 'node:util';
import type { Bad, Computation, Exception, Ref } from './values.ts';

/** `Bad {}`: what a pattern's variables are while the alternatives of a failed case are explored (§4.3). */
export const NO_EXCEPTIONS: Bad = { kind: 'bad', exceptions: [], bottom: false };
export const BOTTOM: Bad = { kind: 'bad', exceptions: [], bottom: true };

/** A thunk that depends on itself is a ⊥ that the machine can see (§5.2). */
export const BLACK_HOLE: Bad = { ...BOTTOM, exceptions: [{ kind: 'fault', fault: 'NonTermination' }] };

/** How far two exceptions are compared. Ones that differ only further down, or only in form, are both listed. */
const DEPTH_COMPARED = 4;

export function union(a: Bad, b: Bad): Bad {
  const added = b.exceptions.filter((exception) => !a.exceptions.some((known) => sameException(known, exception)));
  return { kind: 'bad', exceptions: [...a.exceptions, ...added], bottom: a.bottom || b.bottom };
}

function sameException(a: Exception, b: Exception): boolean {
  if (a.kind === 'raised') return b.kind === 'raised' && same(a.value, b.value, DEPTH_COMPARED);
  if (a.kind === 'fault') return b.kind === 'fault' && a.fault === b.fault;
  return b.kind === a.kind && a.text === b.text;
}

/** Evaluates nothing. */
function same(a: Ref | Computation, b: Ref | Computation, depth: number): boolean {
  if (a === b) return true;
  if (a.kind === 'thunk') return a.content !== undefined && same(a.content, b, depth);
  if (b.kind === 'thunk') return b.content !== undefined && same(a, b.content, depth);
  if (a.kind === 'number' && b.kind === 'number') return Object.is(a.value, b.value);
  if (a.kind === 'data' && b.kind === 'data') return a.name === b.name && allSame(a.fields, b.fields, depth);
  if (a.kind !== 'code' || b.kind !== 'code') return false;
  if (a.code.kind === 'lit' || a.code.kind === 'con') return isDeepStrictEqual(a.code, b.code);
  return a.code === b.code && allSame(a.environment, b.environment, depth);
}

function allSame(as: readonly Ref[], bs: readonly Ref[], depth: number): boolean {
  return as.every((a, index) => depth > 0 && same(a, bs[index]!, depth - 1));
}

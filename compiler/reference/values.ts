// What the reference evaluator computes with.
import type { Fault } from '../primitives/primitives.ts';
import type { Code, Part } from './code.ts';

export type Environment = readonly Ref[];

/** A value, or a computation of one that can be shared. */
export type Ref = Value | Thunk;

export type Value =
  /** A bigint is an Int, and a number is a Double. */
  | { readonly kind: 'number'; readonly value: bigint | number }
  | { readonly kind: 'data'; readonly name: string; readonly fields: readonly Ref[] }
  /** `era` is the exploration that made it, or 0. */
  | { readonly kind: 'array'; readonly elements: Ref[]; readonly era: number }
  | { readonly kind: 'packed'; readonly view: DataView; readonly era: number }
  | { readonly kind: 'partial'; readonly fn: Callable; readonly args: readonly Ref[] }
  | Bad;

export type Callable = { readonly arity: number } & (
  | { readonly kind: 'lam'; readonly body: Part; readonly environment: Environment }
  | { readonly kind: 'con' | 'prim'; readonly name: string }
);

export type Computation =
  | { readonly kind: 'code'; readonly code: Code; readonly environment: Environment }
  /** The rest of a text, or of the input. Input cannot be unread, so the evaluator never runs `next` twice. */
  | { readonly kind: 'list'; readonly next: () => Ref };

export interface Thunk {
  readonly kind: 'thunk';
  /** Absent while it is being evaluated. */
  content: Computation | Ref | undefined;
}

export type Exception =
  | { readonly kind: 'raised'; readonly value: Ref }
  | { readonly kind: 'fault'; readonly fault: Fault }
  /** These stop the machine, and nothing catches them. */
  | { readonly kind: 'error' | 'match-failure' | 'overflow'; readonly text: string };

/** An exceptional value (Peyton Jones et al., "A Semantics for Imprecise Exceptions", §4.1). */
export interface Bad {
  readonly kind: 'bad';
  /** The first is the one that the machine meets when nothing has been optimised. */
  readonly exceptions: readonly Exception[];
  /** The value is ⊥, which is the set of all exceptions: those listed are only the ones that were seen. */
  readonly bottom: boolean;
}

/** No rule applies, as when a case is given a number. */
export class Stuck extends Error {}

export const number = (value: bigint | number): Value => ({ kind: 'number', value });
export const thunk = (content: Computation | undefined): Thunk => ({ kind: 'thunk', content });
export const bad = (exception: Exception): Bad => ({ kind: 'bad', exceptions: [exception], bottom: false });

export function pick({ picks }: Part<unknown>, environment: Environment): Environment {
  return picks.map((place) => environment[place]!);
}

export function suspend(part: Part, environment: Environment): Computation {
  return { kind: 'code', code: part.code, environment: pick(part, environment) };
}

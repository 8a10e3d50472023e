// The names that an F-lite program has without defining them.
import type { Constructor } from '../core/syntax.ts';
import type { Fixity } from '../scope/entities.ts';

export const OPERATORS: ReadonlyMap<string, { readonly primitive: string; readonly fixity: Fixity }> = new Map([
  ['+', { primitive: 'intAdd', fixity: { associativity: 'left', precedence: 6 } }],
  ['-', { primitive: 'intSub', fixity: { associativity: 'left', precedence: 6 } }],
  ['==', { primitive: 'intEq', fixity: { associativity: 'none', precedence: 4 } }],
  ['/=', { primitive: 'intNe', fixity: { associativity: 'none', precedence: 4 } }],
  ['<=', { primitive: 'intLe', fixity: { associativity: 'none', precedence: 4 } }],
  ['.&.', { primitive: 'intAnd', fixity: { associativity: 'left', precedence: 7 } }],
] as const);

/** Defined in runtime.fl. */
export const EFFECTS: readonly string[] = ['emit', 'emitInt', 'ld32', 'st32'];

/** What the definitions of runtime.fl, of the prelude and of the program are qualified with. */
export const RUNTIME_MODULE = 'Flite';
export const PRELUDE_MODULE = 'Prelude';
export const MAIN_MODULE = 'Main';

/** Core's name for a function of the prelude, or for a constructor of it whose name the program has taken. */
export function inPrelude(name: string): string {
  return `${PRELUDE_MODULE}.${name}`;
}

/** The constructors that string literals and Haskell's notation for lists, unit and pairs stand for. */
export const NIL = 'Nil';
export const CONS = 'Cons';
export const NOTATION: ReadonlyMap<string, Constructor> = new Map([
  ['[]', { name: NIL, arity: 0 }],
  [':', { name: CONS, arity: 2 }],
  ['()', { name: 'Unit', arity: 0 }],
  ['(,)', { name: 'Pair', arity: 2 }],
]);

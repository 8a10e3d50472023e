// The names that an F-lite program has without defining them.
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

/** What the definitions of runtime.fl, and those of the program, are qualified with. */
export const RUNTIME_MODULE = 'Flite';
export const MAIN_MODULE = 'Main';

/** The constructors that string literals and Haskell's notation for lists, unit and pairs stand for. */
export const NIL = 'Nil';
export const CONS = 'Cons';
export const NOTATION: ReadonlyMap<string, string> = new Map([
  ['[]', NIL],
  [':', CONS],
  ['()', 'Unit'],
  ['(,)', 'Pair'],
]);

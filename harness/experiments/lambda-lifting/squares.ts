// What the generators share: each replaces `squares` of Squares.hs by a function that gives the same number.
import { app, type Expr, FALSE, int, lam, type Pass, prim, prune, TRUE, variable } from 'thunkbench';

export const call = (name: string, ...args: Expr[]): Expr => app(variable(name), args);
export const add = (a: Expr, b: Expr): Expr => app(prim('intAdd'), [a, b]);
export const times = (i: number, name: string): Expr => app(prim('intMul'), [int(i), variable(name)]);

export function ifEqual(name: string, value: number, then: Expr, otherwise: Expr): Expr {
  const alts = [
    { con: FALSE, vars: [], body: otherwise },
    { con: TRUE, vars: [], body: then },
  ];
  return { kind: 'case', scrutinee: app(prim('intEq'), [variable(name), int(value)]), alts };
}

/** `body` gets the numbers 1 to N, and may use the variable `unit`. */
export function generator(name: string, body: (numbers: readonly number[]) => Expr): Pass {
  return {
    name,
    run(program) {
      const count = program.definitions.find((definition) => definition.name === 'Main.count')?.value;
      if (count?.kind !== 'lit' || count.literal.kind !== 'int') throw new Error('this pass is only for Squares.hs');
      const value = lam(['unit'], body(Array.from({ length: Number(count.literal.value) }, (_, index) => index + 1)));
      const definitions = program.definitions.map((old) => (old.name === 'Main.squares' ? { ...old, value } : old));
      return prune({ ...program, definitions });
    },
  };
}

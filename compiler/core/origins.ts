// The marks that say which source function each piece of code came from.
import type { Expr, Program } from './syntax.ts';
import { fold, rebuild } from './traverse.ts';

/** The mark of the part of `expr` that is evaluated first, if it has one. */
export function originOf(expr: Expr): string | undefined {
  while (expr.kind === 'let') expr = expr.body;
  return 'origin' in expr ? expr.origin : undefined;
}

/** Marks each application, lambda and case that has no mark as the code around it is, so that it can be moved. */
export function markOrigins(program: Program): Program {
  const definitions = program.definitions.map((definition) => ({
    ...definition,
    value: marked(definition.value, definition.origin),
  }));
  return { ...program, definitions };
}

function marked(root: Expr, outermost: string): Expr {
  const around = [outermost];

  function enter(expr: Expr): Expr {
    const inherited = around.at(-1)!;
    const takesMark = expr.kind === 'app' || expr.kind === 'lam' || expr.kind === 'case';
    around.push((takesMark && expr.origin) || inherited);
    return takesMark && !expr.origin ? { ...expr, origin: inherited } : expr;
  }

  function leave(expr: Expr, parts: readonly Expr[], below: readonly Expr[]): Expr {
    around.pop();
    return rebuild(expr, parts, below);
  }

  return fold(root, leave, enter);
}

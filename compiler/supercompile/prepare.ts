// Brings a program into the form that the supercompiler works on: supercombinators, as in Yhc Core.
import { constructorsOf } from '../core/constructors.ts';
import { renamedRepresentations, withoutRepresentations } from '../core/representations.ts';
import { asFunction, isAtom } from '../core/shapes.ts';
import { app, type Expr, lam, type Program } from '../core/syntax.ts';
import type { Target } from '../core/target.ts';
import { mapDefinitions, transform } from '../core/traverse.ts';
import { Source } from '../optimise/source.ts';
import { asSupercombinators } from '../optimise/supercombinators.ts';
import type { Variables } from '../optimise/variables.ts';
import { withHelpers } from '../transform/helpers.ts';

export function prepare(program: Program, target: Target, variables: Variables): Program {
  const lifted = asSupercombinators(program, target);
  const constructors = constructorsOf(program);

  /** A fallback for just one constructor is an alternative, which tells its branch what the value is. */
  function nameLastConstructor(expr: Expr): Expr {
    if (expr.kind !== 'case' || !expr.fallback) return expr;
    const { type } = constructors.get(expr.alts[0]!.con)!;
    const [last, ...others] = type.constructors.filter(({ name }) => !expr.alts.some(({ con }) => con === name));
    if (others.length > 0) return expr;
    const vars = Array.from({ length: last!.arity }, () => variables.fresh('unused'));
    const { fallback, ...rest } = expr;
    return { ...rest, alts: [...expr.alts, { con: last!.name, vars, body: fallback }] };
  }

  return mapDefinitions(target.sharesConstants ? exposeConstants(lifted, target) : lifted, (value) => {
    const shape = asFunction(value);
    const params = shape.params.map((name) => variables.fresh(name));
    const body = variables.copy(shape.body, new Map(shape.params.map((name, i) => [name, params[i]!])));
    const representations = renamedRepresentations(shape, shape.params, params);
    // Terms that differ in a representation cannot share a function, so representations stay only where they are needed.
    return transform(lam(params, body, { ...shape, representations }), (expr) =>
      nameLastConstructor(program.refinesTypes ? expr : withoutRepresentations(expr)),
    );
  });
}

/** `c = f (g x)`, where `f` needs more arguments, becomes `c = f d; d = g x`: `c` can then be copied and `d` is shared. */
function exposeConstants(program: Program, target: Target): Program {
  const source = new Source(program, target);
  return withHelpers(program, (value, workspace) => {
    const expose = (expr: Expr): Expr => {
      if (isAtom(expr) && expr.kind !== 'lit') return expr;
      if (expr.kind === 'app' && source.missing(expr) > 0) return app(expr.fn, expr.args.map(expose), expr);
      return source.isCopyable(expr) ? expr : workspace.define(workspace.reserve('part'), expr);
    };
    return source.missing(value) > 0 ? expose(value) : value;
  });
}

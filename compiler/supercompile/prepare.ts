// Brings a program into the form that the supercompiler works on: supercombinators, as in Yhc Core.
import { constructorsOf } from '../core/constructors.ts';
import { prune } from '../core/prune.ts';
import { asFunction, isAtom } from '../core/shapes.ts';
import { app, type Expr, lam, type Program } from '../core/syntax.ts';
import type { Target } from '../core/target.ts';
import { mapChildren, mapDefinitions, mentionCounts, transform } from '../core/traverse.ts';
import { withHelpers } from '../transform/helpers.ts';
import { joinLambdas } from '../transform/join-lambdas.ts';
import { liftLambdas } from '../transform/lift/index.ts';
import { tidyLets } from '../transform/tidy-lets.ts';
import { Source } from './source.ts';
import type { Variables } from './terms.ts';

export function prepare(program: Program, target: Target, variables: Variables): Program {
  const tidy = tidyLets({ constantsAreShared: target.sharesConstants });
  const joined = joinLambdas.run(tidy.run(placeConstants(program)));
  const lifted = liftLambdas('optimal').run(tidy.run(joined));
  const constructors = constructorsOf(program);

  /** A fallback for just one constructor is an alternative, which tells its branch what the value is. */
  function nameLastConstructor(expr: Expr): Expr {
    if (expr.kind !== 'case' || !expr.fallback) return expr;
    const { type } = constructors.get(expr.alts[0]!.con)!;
    const [last, ...others] = type.constructors.filter(({ name }) => !expr.alts.some(({ con }) => con === name));
    if (others.length > 0) return expr;
    const vars = Array.from({ length: last!.arity }, () => variables.fresh('unused'));
    return {
      kind: 'case',
      scrutinee: expr.scrutinee,
      alts: [...expr.alts, { con: last!.name, vars, body: expr.fallback }],
    };
  }

  return mapDefinitions(target.sharesConstants ? exposeConstants(lifted, target) : lifted, (value) => {
    const { params, body } = asFunction(value);
    const renamed = new Map(params.map((name) => [name, variables.fresh(name)]));
    return lam([...renamed.values()], transform(variables.copy(body, new Map(renamed)), nameLastConstructor));
  });
}

/** A constant that only one other constant mentions, and under no lambda, is evaluated at most once there too. */
function placeConstants(program: Program): Program {
  const mentions = mentionCounts(program);
  const single = new Map(
    program.definitions
      .filter(({ name, value }) => value.kind !== 'lam' && name !== program.entry && mentions.get(name) === 1)
      .map(({ name, value }) => [name, value]),
  );
  const place = (expr: Expr): Expr => {
    if (expr.kind === 'global') return single.has(expr.name) ? place(single.get(expr.name)!) : expr;
    return expr.kind === 'lam' ? expr : mapChildren(expr, place);
  };
  return prune(mapDefinitions(prune(program), place));
}

/** `c = f (g x)`, where `f` needs more arguments, becomes `c = f d; d = g x`: `c` can then be copied and `d` is shared. */
function exposeConstants(program: Program, target: Target): Program {
  const source = new Source(program, target);
  return withHelpers(program, (value, workspace) => {
    const expose = (expr: Expr): Expr => {
      if (isAtom(expr) && expr.kind !== 'lit') return expr;
      if (expr.kind === 'app' && source.missing(expr) > 0) return app(expr.fn, expr.args.map(expose));
      return source.isCopyable(expr) ? expr : workspace.define(workspace.reserve('part'), expr);
    };
    return source.missing(value) > 0 ? expose(value) : value;
  });
}

// A continuation with free variables is a partial application, which must be built and then unwound. Passed after the
// continuations instead, the variables are on the stack already when one is chosen:
//
//     case e of C v -> f x y      is not      e (alt x y)      but      e alt x y
import { MAX_APPLICATION, MAX_ARITY } from '../../isa/word.ts';
import { renameApart } from '../../../../compiler/core/substitute.ts';
import { app, type Case, type Expr, lam, type Pass, variable } from '../../../../compiler/core/syntax.ts';
import { boundAt, children, mapDefinitions, transform, withChildren } from '../../../../compiler/core/traverse.ts';
import { constructorsOf } from '../../../../compiler/core/constructors.ts';

const freeSets = new WeakMap<Expr, ReadonlySet<string>>();

/** The free variables of `expr`, remembered, since the passes here ask for them at every level. */
export function freeIn(expr: Expr): ReadonlySet<string> {
  if (expr.kind === 'var') return new Set([expr.name]);
  let free = freeSets.get(expr);
  if (!free) {
    const found = new Set<string>();
    children(expr).forEach((child, i) => {
      const bound = boundAt(expr, i);
      for (const name of freeIn(child)) if (!bound.includes(name)) found.add(name);
    });
    freeSets.set(expr, (free = found));
  }
  return free;
}

export function freeInBranches(expr: Case): string[] {
  const free = children(expr).flatMap((child, i) =>
    i === 0 ? [] : [...freeIn(child)].filter((name) => !boundAt(expr, i).includes(name)),
  );
  return [...new Set(free)];
}

export const passFreeVariables: Pass = {
  name: 'passFreeVariables',
  run(program) {
    const constructors = constructorsOf(program);

    function close(expr: Expr): Expr {
      if (expr.kind !== 'case') return expr;
      // A branch without fields is no function, and is made one only along with another that gains.
      if (
        !expr.alts.some(({ vars, body }) => vars.length > 0 && [...freeIn(body)].some((name) => !vars.includes(name)))
      )
        return expr;
      const arities = constructors.get(expr.alts[0]!.con)!.type.constructors.map(({ arity }) => arity);
      const free = freeInBranches(expr);
      if (Math.max(...arities) + free.length > MAX_ARITY || 1 + arities.length + free.length > MAX_APPLICATION)
        return expr;
      const [scrutinee, ...branches] = children(expr);
      const closed = withChildren(expr, [scrutinee!, ...branches.map((body) => lam(free, body, expr))]);
      return app(closed, free.map(variable), expr);
    }
    return mapDefinitions(program, (value) => renameApart(transform(value, close)));
  },
};

// A continuation with free variables is a partial application, which must be built and then unwound. Passed after the
// continuations instead, the variables are on the stack already when one is chosen:
//
//     case e of C v -> f x y      is not      e (alt x y)      but      e alt x y
import { MAX_APPLICATION, MAX_ARITY } from '../../../hdl/isa/word.ts';
import { substitute } from '../../core/substitute.ts';
import { app, type Case, type Expr, lam, type Pass, variable } from '../../core/syntax.ts';
import { children, freeVariables, transform, withChildren } from '../../core/traverse.ts';
import { constructorsOf } from '../../core/constructors.ts';
import { withHelpers, type Workspace } from '../helpers.ts';

/** The free variables of all the branches. */
export function freeInBranches({ alts, fallback }: Case): string[] {
  const branches = [...alts.map(({ vars, body }) => lam(vars, body)), ...(fallback ? [fallback] : [])];
  return [...new Set(branches.flatMap((branch) => [...freeVariables(branch)]))];
}

/** `\params free -> body`, with the free variables under new names, so that it has none left. */
export function closed(params: readonly string[], free: readonly string[], body: Expr, workspace: Workspace): Expr {
  const renamed = free.map(workspace.variable);
  return lam([...params, ...renamed], substitute(body, new Map(free.map((name, i) => [name, variable(renamed[i]!)]))));
}

export const passFreeVariables: Pass = {
  name: 'passFreeVariables',
  run(program) {
    const constructors = constructorsOf(program);
    return withHelpers(program, (value, workspace) =>
      transform(value, (expr) => {
        if (expr.kind !== 'case') return expr;
        const arities = constructors.get(expr.alts[0]!.con)!.type.constructors.map(({ arity }) => arity);
        const withFields = expr.alts.filter(({ vars }) => vars.length > 0);
        // A branch without fields is no function, and would have to become one.
        const isWorthwhile = withFields.some(({ vars, body }) => freeVariables(lam(vars, body)).size > 0);
        const free = isWorthwhile ? freeInBranches(expr) : [];
        const fits =
          Math.max(...arities) + free.length <= MAX_ARITY && 1 + arities.length + free.length <= MAX_APPLICATION;
        if (!isWorthwhile || !fits) return expr;
        const [scrutinee, ...branches] = children(expr);
        return app(
          withChildren(expr, [scrutinee!, ...branches.map((body) => closed([], free, body, workspace))]),
          free.map(variable),
        );
      }),
    );
  },
};

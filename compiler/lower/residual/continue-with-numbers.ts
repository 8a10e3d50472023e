// A number that is forced can take the rest of the computation as its continuation: `seq a b` is `a (\a -> b)`. The
// rest then has the number itself, and not a pointer to unwind at each use.
import { primitiveNamed } from '../../../hdl/isa/large/primitives.ts';
import { MAX_ARITY } from '../../../hdl/isa/word.ts';
import { substitute } from '../../core/substitute.ts';
import { app, type Expr, lam, type Pass, variable } from '../../core/syntax.ts';
import { freeVariables, transformDown } from '../../core/traverse.ts';
import { withHelpers } from '../helpers.ts';
import { INT_SEQ } from '../order-primitives.ts';

export const continueWithNumbers: Pass = {
  name: 'continueWithNumbers',
  run: (program) =>
    withHelpers(program, (value, workspace) =>
      transformDown(value, (expr) => {
        const [binding] = expr.kind === 'let' && !expr.recursive ? expr.bindings : [];
        const forcing = expr.kind === 'let' && binding ? expr.body : expr;
        if (forcing.kind !== 'app' || forcing.fn.kind !== 'prim' || forcing.args.length !== 2) return expr;
        const [forced, rest] = forcing.args as [Expr, Expr];
        if (forced.kind !== 'var' || (binding && binding.name !== forced.name)) return expr;
        const isNumber =
          forcing.fn.name === INT_SEQ || (forcing.fn.name === 'seq' && binding && givesNumber(binding.value));
        if (!isNumber || freeVariables(rest).size >= MAX_ARITY) return expr;

        if (binding) return app(binding.value, [lam([forced.name], rest)]);
        const number = workspace.variable(forced.name);
        return app(forced, [lam([number], substitute(rest, new Map([[forced.name, variable(number)]])))]);
      }),
    ),
};

function givesNumber(expr: Expr): boolean {
  const primitive = expr.kind === 'app' && expr.fn.kind === 'prim' ? primitiveNamed(expr.fn.name) : undefined;
  return primitive?.kind === 'arithmetic' && !primitive.type.endsWith('Bool');
}

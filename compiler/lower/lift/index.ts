// Lambda lifting: every function becomes a supercombinator, with the variables it needs as extra leading parameters.
import { app, global, lam, variable, type Expr, type Pass } from '../../core/syntax.ts';
import { transform } from '../../core/traverse.ts';
import { withHelpers, type Workspace } from '../helpers.ts';
import { callGraph, type ExtraParameters, type LocalFunction } from './call-graph.ts';
import type { LiftMode } from './modes.ts';
import { optimalParameters } from './optimal.ts';

const METHODS: Readonly<Record<LiftMode, ExtraParameters>> = {
  optimal: optimalParameters,
};

export function liftLambdas(mode: LiftMode): Pass {
  return {
    name: 'liftLambdas',
    run: (program) => withHelpers(program, (value, workspace) => lift(value, METHODS[mode], workspace)),
  };
}

function lift(value: Expr, extraParameters: ExtraParameters, workspace: Workspace): Expr {
  const { root, locals } = callGraph(value, () => workspace.variable('lambda'));
  if (locals.size === 0) return lam(root.params, root.body);

  // Outer variables go first, so that nested functions agree on the order of those they share.
  const declared = [root, ...locals.values()].flatMap((local) => [...local.declares]);
  const rank = new Map(declared.map((name, index) => [name, index]));
  const needs = extraParameters(root);
  const lifted = new Map(
    [...locals].map(([name, local]) => {
      const extra = [...needs.get(local)!].sort((a, b) => rank.get(a)! - rank.get(b)!);
      const topLevel = workspace.reserve(name);
      return [name, { topLevel, extra, call: app(global(topLevel), extra.map(variable)) }];
    }),
  );

  function close({ params, body }: LocalFunction, extra: readonly string[]): Expr {
    const closed = transform(body, (expr) => (expr.kind === 'var' && lifted.get(expr.name)?.call) || expr);
    return lam([...extra, ...params], closed);
  }

  for (const [name, { topLevel, extra }] of lifted) workspace.define(topLevel, close(locals.get(name)!, extra));
  return close(root, []);
}

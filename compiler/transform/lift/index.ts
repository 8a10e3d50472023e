// Lambda lifting: every function becomes a supercombinator, with the variables it needs as extra leading parameters.
import { representationsFor, representationsIn } from '../../core/representations.ts';
import { app, global, lam, variable, type Expr, type Pass } from '../../core/syntax.ts';
import { transform } from '../../core/traverse.ts';
import { withHelpers, type Workspace } from '../helpers.ts';
import { callGraph, type CallNode, type ExtraParameters, type LocalFunction } from './call-graph.ts';
import { danvySchultzParameters } from './danvy-schultz.ts';
import { johnssonParameters } from './johnsson.ts';
import type { LiftMode } from './modes.ts';
import { optimalParameters } from './optimal.ts';
import { nesting } from './scopes.ts';

const METHODS: Readonly<Record<LiftMode, ExtraParameters>> = {
  optimal: optimalParameters,
  johnsson: johnssonParameters,
  'danvy-schultz': danvySchultzParameters,
};

/** What lifting did to a whole program. */
export interface Lifting {
  /** The local functions and lambdas that were lifted. */
  functions: number;
  extraParameters: number;
  /** The work of choosing those parameters: see `Tally`. */
  steps: number;
}

export function liftLambdas(mode: LiftMode, onLifted?: (lifting: Lifting) => void): Pass {
  return {
    name: 'liftLambdas',
    run(program) {
      const lifting = { functions: 0, extraParameters: 0, steps: 0 };
      const lifted = withHelpers(program, (value, workspace) => lift(value, METHODS[mode], workspace, lifting));
      onLifted?.(lifting);
      return lifted;
    },
  };
}

function lift(value: Expr, extraParameters: ExtraParameters, workspace: Workspace, lifting: Lifting): Expr {
  const { root, locals } = callGraph(value, () => workspace.variable('lambda'));
  if (locals.size === 0) return lam(root.params, root.body, root);

  let encloses: ReturnType<typeof nesting> | undefined;
  // A function is defined where its first parameter is bound.
  function sees(node: CallNode, name: string): boolean {
    return node !== root && (encloses ??= nesting(value))(name, (node as LocalFunction).params[0]!);
  }

  // Outer variables go first, so that nested functions agree on the order of those they share.
  const declared = [root, ...locals.values()].flatMap((local) => [...local.declares]);
  const rank = new Map(declared.map((name, index) => [name, index]));
  const needs = extraParameters(root, lifting, sees);
  lifting.functions += locals.size;
  for (const local of locals.values()) lifting.extraParameters += needs.get(local)!.size;
  const lifted = new Map(
    [...locals].map(([name, local]) => {
      const extra = [...needs.get(local)!].sort((a, b) => rank.get(a)! - rank.get(b)!);
      const topLevel = workspace.reserve(name);
      return [name, { topLevel, extra, call: app(global(topLevel), extra.map(variable), local) }];
    }),
  );

  const represented = representationsIn(value);

  function close({ params, body, origin }: LocalFunction, extra: readonly string[]): Expr {
    const closed = transform(body, (expr) => (expr.kind === 'var' && lifted.get(expr.name)?.call) || expr);
    const all = [...extra, ...params];
    return lam(all, closed, { origin, representations: representationsFor(all, (name) => represented.get(name)) });
  }

  for (const [name, { topLevel, extra }] of lifted) workspace.define(topLevel, close(locals.get(name)!, extra));
  return close(root, []);
}

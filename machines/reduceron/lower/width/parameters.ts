// A function of more than eight parameters takes them in stages:
//
//     f a b c … y z = body     becomes     f a b c … = stage (closure a b) c …
//                                          stage k c … y z = body, with `k y` for a part of it that used a, b and y
//
// The first stage builds only partial applications, so work is neither lost nor newly shared. A variable stays reachable
// only from the parts of the body that use it, which a tuple of the early arguments would not ensure.
import { MAX_ARITY } from '../../isa/word.ts';
import { numbered } from '../../../../compiler/core/names.ts';
import { originOf } from '../../../../compiler/core/origins.ts';
import type { FunctionShape } from '../../../../compiler/core/shapes.ts';
import { app, lam, letIn, variable, type Expr } from '../../../../compiler/core/syntax.ts';
import { freeVariables, transformDown } from '../../../../compiler/core/traverse.ts';
import { bestFragment, type Fragment } from './fragments.ts';
import { finalParameters, type Splitting } from './outline.ts';

/** The parameters that a stage takes over, which leaves it as many for closures. */
const LATE_PARAMETERS = MAX_ARITY / 2;

/** The same function with fewer parameters: it returns a stage that takes the rest. */
export function splitParameters({ params, body, origin }: FunctionShape, splitting: Splitting): FunctionShape {
  const late = params.slice(-lateCount(params, freeVariables(body)));
  const first = params.slice(0, -late.length);
  /** What the first stage passes for each early variable of the second. */
  const early = new Map<string, Expr>(first.map((name) => [name, variable(name)]));

  function closeOver(closure: Expr): Expr {
    const name = splitting.workspace.variable('closure');
    early.set(
      name,
      transformDown(closure, (expr) => (expr.kind === 'var' && early.get(expr.name)) || expr),
    );
    return variable(name);
  }

  for (;;) {
    const free = freeVariables(body);
    const needed = [...early.keys()].filter((name) => free.has(name));
    const excess = needed.length + late.length - MAX_ARITY;
    if (excess <= 0) {
      const stage = splitting.helper('stage', { params: [...needed, ...late], body, origin });
      const closures = needed.map((name) => early.get(name)!);
      return { params: first, body: app(stage, closures), origin };
    }
    const fragment = bestFragment(body, new Set(needed), excess, splitting.arities);
    body = fragment
      ? extract(body, fragment, closeOver, splitting)
      : pack(body, needed.slice(0, Math.min(excess + 1, MAX_ARITY - 1)), closeOver, splitting);
  }
}

/** A stage can take more than usual when the body ignores most of the early parameters, as a constructor does. */
function lateCount(params: readonly string[], used: ReadonlySet<string>): number {
  let count = Math.min(params.length - MAX_ARITY, MAX_ARITY);
  while (
    count > LATE_PARAMETERS &&
    count + params.slice(0, -count).filter((name) => used.has(name)).length > MAX_ARITY
  ) {
    count--;
  }
  return count;
}

function extract(body: Expr, fragment: Fragment, closeOver: (closure: Expr) => Expr, splitting: Splitting): Expr {
  const { site, expr, rest, early, late, partial } = fragment;
  const mark = { origin: originOf(site) };
  let replacement: Expr;
  if (partial) {
    replacement = closeOver(expr);
  } else {
    const { params, args } = finalParameters(late, splitting.workspace);
    const helper = splitting.helper('piece', { params: [...early, ...params], body: expr, ...mark });
    replacement = app(closeOver(app(helper, early.map(variable), mark)), args, mark);
  }
  return transformDown(body, (node) => (node === site ? app(replacement, rest, mark) : node));
}

/** The last resort, for variables that are spread over many lets: a tuple, from which each is selected when demanded. */
function pack(
  body: Expr,
  names: readonly string[],
  closeOver: (closure: Expr) => Expr,
  { workspace }: Splitting,
): Expr {
  const fields = numbered('v', names.length);
  const make = workspace.shared(`<pack${names.length}>`, () =>
    lam([...fields, 'w'], app(variable('w'), fields.map(variable))),
  );
  const tuple = closeOver(app(make, names.map(variable)));
  const selections = names.map((name, index) => {
    const select = workspace.shared(`<select${index + 1}of${names.length}>`, () =>
      lam(fields, variable(fields[index]!)),
    );
    return { name, value: app(tuple, [select]) };
  });
  return letIn(selections, body);
}

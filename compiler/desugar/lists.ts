// List literals and comprehensions.
import { CONS, NIL } from '../core/builtin.ts';
import { app, type Binding, con, type Expr, lam, letIn, variable } from '../core/syntax.ts';
import type { Qualifier, Term } from '../types/terms.ts';
import { withBindings } from './bindings.ts';
import type { Context } from './context.ts';
import { conditional, match, subjectFor } from './match.ts';
import { desugar } from './terms.ts';

const LONGEST_CHUNK = 100;

/** A long list is cut into let-bound chunks, so that its depth as a tree stays small. */
export function listOf(context: Context, items: readonly Expr[]): Expr {
  const chunks: Binding[] = [];
  let list: Expr = con(NIL);
  for (let i = items.length - 1; i >= 0; i--) {
    list = app(con(CONS), [items[i]!, list]);
    if (i === 0 || i % LONGEST_CHUNK !== 0) continue;
    chunks.push({ name: context.supply.fresh('rest'), value: list });
    list = variable(chunks.at(-1)!.name);
  }
  return letIn(chunks, list, true);
}

/**
 * `[body | qualifiers] ++ rest`, by the scheme of Peyton Jones 1987, §7.4: one local loop for each generator, and one
 * cons for each element of the result.
 */
export function comprehension(
  context: Context,
  body: Term,
  qualifiers: readonly Qualifier[],
  rest: Expr = con(NIL),
): Expr {
  const [qualifier, ...later] = qualifiers;
  if (!qualifier) return app(con(CONS), [desugar(context, body), rest]);
  switch (qualifier.kind) {
    case 'test':
      return conditional(desugar(context, qualifier.term), comprehension(context, body, later, rest), rest);
    case 'let':
      return withBindings(context, qualifier.bindings, () => comprehension(context, body, later, rest));
    case 'bind': {
      const source = desugar(context, qualifier.term);
      const [loop, list, tail] = [
        context.supply.fresh('each'),
        context.supply.fresh('list'),
        context.supply.fresh('tail'),
      ];
      const head = subjectFor(context, [qualifier.pattern]);
      const next = app(variable(loop), [variable(tail)]);
      const row = { patterns: [qualifier.pattern], body: () => comprehension(context, body, later, next) };
      const alts = [
        { con: NIL, vars: [], body: rest },
        { con: CONS, vars: [head.name, tail], body: match(context, [head], [row], () => next) },
      ];
      const value = lam([list], { kind: 'case', scrutinee: variable(list), alts });
      return letIn([{ name: loop, value }], app(variable(loop), [source]), true);
    }
  }
}

// Generalisation (Supero §3.4): what to forget about a term in which an earlier one is embedded.
import { type Binding, type Expr, variable } from '../core/syntax.ts';
import { bindersOf, children, rebuild } from '../core/traverse.ts';
import { occurrences } from '../optimise/terms.ts';
import type { Variables } from '../optimise/variables.ts';
import { type Embedding, type Skeleton, spineOf } from './embedding.ts';
import { literalKey } from './renaming.ts';

/** `let bindings in general`, where each part is to be supercompiled apart from the others. */
export interface Generalised {
  readonly bindings: readonly Binding[];
  readonly general: Expr;
}

/**
 * The most specific generalisation: what `later` has in common with `earlier`, with a variable wherever they differ.
 * A part that mentions a variable bound within `later` cannot be let-bound outside it, so the part around it goes
 * instead. Nothing if that leaves nothing in common.
 */
export function msg(earlier: Expr, later: Expr, variables: Variables): Generalised | undefined {
  const bindings: Binding[] = [];

  function common(x: Expr, y: Expr, bound: readonly string[]): Expr | undefined {
    if (y.kind === 'var') return y;
    const sameLiteral = x.kind !== 'lit' || y.kind !== 'lit' || literalKey(x.literal) === literalKey(y.literal);
    if (spineOf(x) === spineOf(y) && sameLiteral) {
      const mark = bindings.length;
      const inner = [...bound, ...bindersOf(y)];
      const olds = children(x);
      const parts = children(y).map((part, i) => common(olds[i]!, part, inner));
      if (parts.every((part) => part !== undefined)) return rebuild(y, parts);
      bindings.length = mark;
    }
    const used = occurrences(y);
    if (y === later || bound.some((name) => used.has(name))) return undefined;
    bindings.push({ name: variables.fresh('g'), value: y });
    return variable(bindings.at(-1)!.name);
  }

  const general = common(earlier, later, []);
  return general && { bindings, general };
}

/**
 * `earlier ⋈ later`. Where the two couple it is `msg`. Where `earlier` is found by diving, that part of `later` is made a
 * function of its own, by `promote`, and the context around the call carries on.
 */
export function bowtie(
  earlier: Expr,
  later: Expr,
  variables: Variables,
  embedding: Embedding,
  promote: (part: Expr) => Expr,
): Generalised | undefined {
  const small = embedding.skeleton(earlier);
  const whole = embedding.skeleton(later);
  if (embedding.couples(small, whole)) return msg(earlier, later, variables);

  function dive(expr: Expr, skeleton: Skeleton): Expr {
    if (!embedding.embeds(small, skeleton)) return expr;
    if (embedding.couples(small, skeleton)) return promote(expr);
    return rebuild(
      expr,
      children(expr).map((child, i) => dive(child, skeleton.children[i]!)),
    );
  }
  return { bindings: [], general: dive(later, whole) };
}

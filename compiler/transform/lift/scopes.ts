// Which variables are in scope where.
import type { Expr } from '../../core/syntax.ts';
import { scopedChildren, type ScopeStep } from '../../core/traverse.ts';

/** Tells whether the scope of `outer` encloses the binder of `inner`. The binders of `root` must all differ. */
export function nesting(root: Expr): (outer: string, inner: string) => boolean {
  const opens = new Map<string, number>();
  const closes = new Map<string, number>();
  const pending: ScopeStep[] = [root];
  for (let step = pending.pop(), time = 0; step; step = pending.pop(), time++) {
    if (step.kind === 'scope') for (const name of step.names) (step.change > 0 ? opens : closes).set(name, time);
    else for (const next of scopedChildren(step).toReversed()) pending.push(next);
  }
  return (outer, inner) => opens.get(outer)! < opens.get(inner)! && opens.get(inner)! < closes.get(outer)!;
}

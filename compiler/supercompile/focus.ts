// A term as the machine would come upon it: some lets, the cases that wait for a value, and the part evaluated first.
import { app, type Case, type Expr, type Let, type Marked } from '../core/syntax.ts';

/** A case whose scrutinee, or an application whose function, is left open. */
export type Frame = Case | (Marked & { readonly kind: 'apply'; readonly args: readonly Expr[] });

export interface Focused {
  /** Outermost first. Their bodies are to be ignored. */
  readonly lets: readonly Let[];
  /** Outermost first. The last is always a case. */
  readonly frames: readonly Frame[];
  readonly focus: Expr;
}

export function focusOn(term: Expr): Focused {
  const lets: Let[] = [];
  const frames: Frame[] = [];
  let focus = term;
  for (; focus.kind === 'let'; focus = focus.body) lets.push(focus);
  for (;;) {
    if (focus.kind === 'app' && focus.fn.kind === 'case') {
      frames.push({ kind: 'apply', args: focus.args, origin: focus.origin });
      focus = focus.fn;
    }
    if (focus.kind !== 'case') return { lets, frames, focus };
    frames.push(focus);
    focus = focus.scrutinee;
  }
}

export function inFrames(frames: readonly Frame[], expr: Expr): Expr {
  return frames.reduceRight(
    (inner: Expr, frame) => (frame.kind === 'case' ? { ...frame, scrutinee: inner } : app(inner, frame.args, frame)),
    expr,
  );
}

export function inLets(lets: readonly Let[], expr: Expr): Expr {
  return lets.reduceRight((body: Expr, outer) => ({ ...outer, body }), expr);
}

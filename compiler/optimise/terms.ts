// The terms of the simplifier and the supercompiler are Core without lambdas: every function has been lifted, so a function
// value is a partial application. No two binders of a term have the same name (Supero §2), so
// moving a part captures nothing.
import { app, type Case, type Expr, type Representation } from '../core/syntax.ts';
import { binding } from '../core/representations.ts';

const NO_ARGS: readonly Expr[] = [];

export function headOf(expr: Expr): Expr {
  return expr.kind === 'app' ? expr.fn : expr;
}

export function argsOf(expr: Expr): readonly Expr[] {
  return expr.kind === 'app' ? expr.args : NO_ARGS;
}

/** `seq a b` is treated as a case on `a` with the one branch `b`. */
export function isSeq(expr: Expr): expr is Expr & { kind: 'app' } {
  return expr.kind === 'app' && expr.args.length === 2 && isSeqPrimitive(expr.fn);
}

export function isSeqPrimitive(expr: Expr): boolean {
  return expr.kind === 'prim' && (expr.name === 'seq' || expr.name === 'intSeq');
}

const FAILURES = new Set(['raise', 'raiseFault', 'error', 'matchFailure']);

/** Whether it fails at once, so that its context does not matter. */
export function fails(expr: Expr): expr is Expr & { kind: 'app' } {
  return expr.kind === 'app' && expr.fn.kind === 'prim' && FAILURES.has(expr.fn.name);
}

/**
 * The variable of which `expr` only selects a field. The collector of `large` evaluates such a thunk, which frees the other
 * fields, so a let that binds one must stay as it is: inside a larger thunk it would keep them all.
 */
export function selectedFrom(expr: Expr): string | undefined {
  if (expr.kind !== 'case' || expr.scrutinee.kind !== 'var' || expr.alts.length > 1 || expr.fallback) return undefined;
  const { vars, body } = expr.alts[0]!;
  return vars.length > 1 && body.kind === 'var' && vars.includes(body.name) ? expr.scrutinee.name : undefined;
}

export function branchesOf({ alts, fallback }: Case): Expr[] {
  const bodies = alts.map(({ body }) => body);
  return fallback ? [...bodies, fallback] : bodies;
}

/** The expressions that can give `expr` its value. */
export function resultsOf(expr: Expr): Expr[] {
  if (expr.kind === 'let') return resultsOf(expr.body);
  if (expr.kind === 'case') return branchesOf(expr).flatMap(resultsOf);
  if (isSeq(expr)) return resultsOf(expr.args[1]!);
  if (expr.kind === 'app' && expr.fn.kind === 'case') return resultsOf(expr.fn).map((fn) => app(fn, expr.args, expr));
  return [expr];
}

/** The number of nodes. Counting them afresh is faster than a weak map, which slows every garbage collection. */
export function sizeOf(expr: Expr): number {
  let size = 1;
  switch (expr.kind) {
    case 'app':
      for (const arg of expr.args) size += sizeOf(arg);
      return size + sizeOf(expr.fn);
    case 'let':
      for (const { value } of expr.bindings) size += sizeOf(value);
      return size + sizeOf(expr.body);
    case 'case':
      for (const { body } of expr.alts) size += sizeOf(body);
      return size + sizeOf(expr.scrutinee) + (expr.fallback ? sizeOf(expr.fallback) : 0);
    default:
      return size;
  }
}

/** How often each variable occurs. */
export function occurrences(expr: Expr, counts = new Map<string, number>()): Map<string, number> {
  switch (expr.kind) {
    case 'var':
      return counts.set(expr.name, (counts.get(expr.name) ?? 0) + 1);
    case 'app':
      for (const arg of expr.args) occurrences(arg, counts);
      return occurrences(expr.fn, counts);
    case 'let':
      for (const { value } of expr.bindings) occurrences(value, counts);
      return occurrences(expr.body, counts);
    case 'case':
      for (const { body } of expr.alts) occurrences(body, counts);
      if (expr.fallback) occurrences(expr.fallback, counts);
      return occurrences(expr.scrutinee, counts);
    default:
      return counts;
  }
}

export function bindOne(name: string, value: Expr, body: Expr, representation?: Representation): Expr {
  return { kind: 'let', recursive: false, bindings: [binding(name, value, representation)], body };
}

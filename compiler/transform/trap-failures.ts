// A minimal target cannot show a string, so a failure becomes one primitive that stops the machine and carries its text.
import { prim, type Expr, type Pass } from '../core/syntax.ts';
import { mapDefinitions, transformDown } from '../core/traverse.ts';

export interface Failure {
  readonly kind: 'error' | 'matchFailure';
  /** Empty unless the message was a literal. */
  readonly text: string;
}

/** `error e` becomes a primitive of no arguments, named `error: TEXT`. Code that only `e` needed is then unreachable. */
export const trapFailures: Pass = {
  name: 'trapFailures',
  run: (program) => mapDefinitions(program, (value) => transformDown(value, trap)),
};

/** The trap for a call of `error` or `matchFailure`. Any other expression is returned as it is. */
export function trap(expr: Expr): Expr {
  const [head, message] = expr.kind === 'app' ? [expr.fn, expr.args[0]] : [expr];
  if (head.kind !== 'prim' || (head.name !== 'error' && head.name !== 'matchFailure')) return expr;
  const codes = message?.kind === 'lit' && message.literal.kind === 'string' ? message.literal.value : [];
  return prim(`${head.name}: ${codes.map((code) => String.fromCodePoint(code)).join('')}`);
}

/** The failure that a primitive made by `trapFailures` stands for. */
export function failureOf(primitive: string): Failure | undefined {
  const match = /^(error|matchFailure): (.*)$/s.exec(primitive);
  return match ? { kind: match[1] as Failure['kind'], text: match[2]! } : undefined;
}

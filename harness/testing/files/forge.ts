// Wrong: it changes the literals 42, "left" and "right".
import { type Expr, int, mapDefinitions, type Program, string, transform } from 'thunkbench';

function forge(expr: Expr) {
  if (expr.kind !== 'lit') return expr;
  const { kind, value } = expr.literal;
  if (value === 42n) return int(43);
  return kind === 'string' && /^(left|right)$/.test(String.fromCodePoint(...value)) ? string('forged') : expr;
}

export default (program: Program) => mapDefinitions(program, (value) => transform(value, forge));

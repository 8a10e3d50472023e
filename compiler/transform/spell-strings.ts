import { CONS, NIL } from '../core/builtin.ts';
import { app, con, int, type Expr, type Pass } from '../core/syntax.ts';
import { mapDefinitions, transform } from '../core/traverse.ts';

/** A string literal becomes the list of its characters. */
export const spellStrings: Pass = {
  name: 'spellStrings',
  run: (program) => mapDefinitions(program, (value) => transform(value, spell)),
};

function spell(expr: Expr): Expr {
  if (expr.kind !== 'lit' || expr.literal.kind !== 'string') return expr;
  return expr.literal.value.reduceRight<Expr>((rest, code) => app(con(CONS), [int(code), rest]), con(NIL));
}

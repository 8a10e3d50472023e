import { NIL } from '../../../../compiler/core/builtin.ts';
import { app, con, prim, type Expr, type Pass } from '../../../../compiler/core/syntax.ts';
import { mapDefinitions, transform } from '../../../../compiler/core/traverse.ts';

/** A string literal stays packed in the image, and `unpack` gives its characters as they are demanded. */
export const packStrings: Pass = {
  name: 'packStrings',
  run: (program) => mapDefinitions(program, (value) => transform(value, pack)),
};

function pack(expr: Expr): Expr {
  if (expr.kind !== 'lit' || expr.literal.kind !== 'string') return expr;
  return expr.literal.value.length === 0 ? con(NIL) : app(prim('unpack'), [expr, con(NIL)]);
}

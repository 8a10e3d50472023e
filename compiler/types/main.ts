// The type of `main`: an IO action, or an integer as in the paper.
import { knownTypes, knownValues } from '../known.ts';
import type { Expr } from '../scope/resolved.ts';
import { type Checker, Rejection } from './checker.ts';
import { isNumeric } from './defaulting.ts';
import { inferExpr } from './expressions.ts';
import { printType } from './print.ts';
import { applied, reference, type Term } from './terms.ts';
import { apply, con, isCon, prune } from './type.ts';
import { unify } from './unify.ts';

/** `main` as an IO action: an integer is printed. */
export function checkMain(checker: Checker, main: Expr): Term {
  const { at } = main;
  const { term, type } = inferExpr(checker, main);
  const isNumber = checker.wanteds.some(({ predicate: { className, types } }) => {
    return types.length === 1 && prune(types[0]!) === prune(type) && isNumeric(checker.env, className);
  });
  if (isNumber) unify(con(knownTypes.Int), type);

  if (isCon(type, knownTypes.Int) || isCon(type, knownTypes.Integer)) {
    return applied(reference(knownValues.print), [
      checker.want({ className: knownTypes.Show, types: [type] }, at, () => '`main`'),
      term,
    ]);
  }
  if (checker.unify(at, apply(con(knownTypes.IO), [checker.fresh()]), type))
    throw new Rejection(at, `\`main\` must have type \`IO ()\` or \`Int\`, but has type ${printType(type)}`);
  return term;
}

// Primitives applied to literals are computed at compile time.
import { overflows, type Target } from '../core/target.ts';
import { arithmetic, type ArithmeticName, takesDouble } from '../primitives/arithmetic.ts';
import { FALSE, TRUE } from '../core/builtin.ts';
import { con, double, type Expr, int } from '../core/syntax.ts';
import { primitiveNamed } from '../primitives/primitives.ts';

export function compute(name: string, args: readonly Expr[], target: Target): Expr | undefined {
  const operands = args.flatMap((arg) =>
    arg.kind === 'lit' && arg.literal.kind !== 'string' ? [arg.literal.value] : [],
  );
  const primitive = operands.length === args.length ? primitiveNamed(name) : undefined;
  if (primitive?.kind !== 'arithmetic' || primitive.arity !== args.length) return undefined;
  // As with constructors, a `cast` can bring a number of another kind to a branch that is never taken.
  if (operands.some((operand) => (typeof operand === 'number') !== takesDouble(name as ArithmeticName)))
    return undefined;

  const result = arithmetic[name as ArithmeticName](operands[0]!, operands[1] ?? operands[0]!);
  // An overflow must still stop the run.
  if ([...operands, result].some((n) => typeof n !== 'boolean' && overflows(target, n))) return undefined;
  if (typeof result === 'boolean') return con(result ? TRUE : FALSE);
  // A NaN's bits could be lost on the way to the image.
  return typeof result === 'bigint' ? int(result) : Number.isNaN(result) ? undefined : double(result);
}

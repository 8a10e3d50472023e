// Numeric literals. The type checker writes each as a call, such as `fromInteger d (integerFromInt 5)`; at a type that
// the machine has, it is the number itself.
import { CONS, FALSE, NIL, TRUE } from '../core/builtin.ts';
import { app, con, double, type Expr, global, int } from '../core/syntax.ts';
import { isMinimal, type Target } from '../core/target.ts';
import { knownTypes, knownValues } from '../known.ts';

/** `mantissa * 10 ^ exponent`, with the sign apart so that `-0.0` has one. */
interface Decimal {
  readonly negative: boolean;
  readonly mantissa: bigint;
  readonly exponent: bigint;
}

function argumentsOf(expr: Expr, name: string, count: number): readonly Expr[] | undefined {
  return expr.kind === 'app' && expr.fn.kind === 'global' && expr.fn.name === name && expr.args.length === count
    ? expr.args
    : undefined;
}

function intIn(expr: Expr | undefined): bigint | undefined {
  return expr?.kind === 'lit' && expr.literal.kind === 'int' ? expr.literal.value : undefined;
}

function integerIn(expr: Expr | undefined): bigint | undefined {
  return expr && intIn(argumentsOf(expr, knownValues.integerFromInt, 1)?.[0]);
}

function decimalIn(expr: Expr): Decimal | undefined {
  const negated = argumentsOf(expr, knownValues.negate, 2)?.[1];
  if (negated) {
    const magnitude = argumentsOf(negated, knownValues.negate, 2) ? undefined : decimalIn(negated);
    return magnitude && { ...magnitude, negative: true };
  }
  const ratio = argumentsOf(expr, knownValues.fromRational, 2)?.[1];
  const parts = ratio && argumentsOf(ratio, knownValues.decimalLiteral, 2);
  const mantissa = parts
    ? integerIn(parts[0])
    : (intIn(expr) ?? integerIn(argumentsOf(expr, knownValues.fromInteger, 2)?.[1]));
  const exponent = parts ? intIn(parts[1]) : 0n;
  return mantissa === undefined || exponent === undefined ? undefined : { negative: false, mantissa, exponent };
}

/** A simpler form of `call`, if it is a literal. `typeOf` gives the type of a dictionary that is known. */
export function foldLiteral(
  call: Expr & { kind: 'app' },
  typeOf: (dictionary: Expr) => string | undefined,
  target: Target,
): Expr | undefined {
  const integer = integerIn(call);
  if (integer !== undefined) return isMinimal(target) ? int(integer) : beyondInt(integer);
  const decimal = decimalIn(call);
  if (!decimal) return undefined;
  const { negative, mantissa, exponent } = decimal;
  const whole = negative ? -mantissa : mantissa;
  const nearest = Number(`${negative ? '-' : ''}${mantissa}e${exponent}`);
  switch (typeOf(call.args[0]!)) {
    case knownTypes.Int:
      return exponent === 0n ? int(BigInt.asIntN(64, whole)) : undefined;
    case knownTypes.Integer:
      return exponent === 0n ? app(global(knownValues.integerFromInt), [int(whole)]) : undefined;
    case knownTypes.Double:
      return double(nearest);
    case knownTypes.Float:
      return isFloatTie(nearest) ? undefined : double(Math.fround(nearest));
    default:
      return undefined;
  }
}

/** Rounding to a Double and then to a Float can go wrong only here; the library then does it exactly. */
function isFloatTie(value: number): boolean {
  const rounded = Math.fround(value);
  const mirrored = 2 * value - rounded;
  return rounded !== value && Math.fround(mirrored) === mirrored;
}

const DIGIT = 10n ** 9n;

function beyondInt(value: bigint): Expr | undefined {
  if (BigInt.asIntN(64, value) === value) return undefined;
  let digits: Expr = con(NIL);
  for (let rest = value < 0n ? -value : value; rest > 0n; rest /= DIGIT)
    digits = app(con(CONS), [int(rest % DIGIT), digits]);
  return app(global(knownValues.integerFromDigits), [con(value < 0n ? TRUE : FALSE), digits]);
}

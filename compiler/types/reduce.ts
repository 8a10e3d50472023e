// One step of a type family (Eisenberg, Vytiniotis, Peyton Jones and Weirich 2014, for closed ones).
import { FALSE, TRUE } from '../core/builtin.ts';
import { knownValues, promotedName } from '../known.ts';
import type { Environment, FamilyEquation } from './environment.ts';
import { match, overlap, renamedApart } from './match.ts';
import { con, hasUnknown, prune, sameType, substitute, type Type, unknown } from './type.ts';

/** What the family `name` is at `args`, which are in normal form; nothing if no equation is known to apply. */
export function reduce(env: Environment, name: string, args: readonly Type[]): Type | undefined {
  if (hasUnknown(args) || env.hasLostEquationOf(name)) return unknown;
  if (Object.hasOwn(ARITHMETIC, name)) return calculate(name, args);
  const equations = env.equationsOf(name);
  const isClosed = env.typeInfo(name).family === 'closed';
  for (const [i, equation] of equations.entries()) {
    const chosen = match(equation.args, args);
    if (!chosen) continue;
    const mayComeFirst = (earlier: FamilyEquation): boolean =>
      overlap(earlier.args.map(renamedApart), args, true) !== undefined && !areCompatible(earlier, equation);
    if (!isClosed || !equations.slice(0, i).some(mayComeFirst)) return substitute(equation.result, chosen);
  }
  return undefined;
}

/** Whether two equations agree wherever both apply. */
export function areCompatible(one: FamilyEquation, other: FamilyEquation): boolean {
  const choose = overlap(one.args.map(renamedApart), other.args);
  return !choose || sameType(choose(renamedApart(one.result)), choose(other.result));
}

const truth = (holds: boolean): string => promotedName(holds ? TRUE : FALSE);
const LARGEST_POWER = 10_000n;

const ARITHMETIC: Readonly<Record<string, (a: bigint, b: bigint) => bigint | string | undefined>> = {
  'GHC.TypeLits.+': (a, b) => a + b,
  'GHC.TypeLits.*': (a, b) => a * b,
  'GHC.TypeLits.-': (a, b) => (a >= b ? a - b : undefined),
  'GHC.TypeLits.^': (a, b) => (b <= LARGEST_POWER ? a ** b : undefined),
  'GHC.TypeLits.Div': (a, b) => (b > 0n ? a / b : undefined),
  'GHC.TypeLits.Mod': (a, b) => (b > 0n ? a % b : undefined),
  'GHC.TypeLits.<=?': (a, b) => truth(a <= b),
  'GHC.TypeLits.CmpNat': (a, b) => promotedName(knownValues[a < b ? 'LT' : a > b ? 'GT' : 'EQ']),
};

function calculate(name: string, args: readonly Type[]): Type | undefined {
  const [a, b] = args
    .map(prune)
    .map((arg) => (arg.kind === 'con' && /^\d/.test(arg.name) ? BigInt(arg.name) : undefined));
  const unit = { 'GHC.TypeLits.+': 0n, 'GHC.TypeLits.*': 1n }[name];
  if (unit !== undefined && (a === unit || b === unit)) return args[a === unit ? 1 : 0];
  const result = a === undefined || b === undefined ? undefined : ARITHMETIC[name]!(a, b);
  return result === undefined ? undefined : con(String(result));
}

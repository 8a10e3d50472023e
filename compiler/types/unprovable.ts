// The messages for constraints that cannot be proved.
import { EQUALITY, knownTypes } from '../known.ts';
import type { Checker, Wanted } from './checker.ts';
import { TypePrinter } from './print.ts';
import { ARROW, type Equation, leavesOf, type Meta, prune, spine } from './type.ts';

export type Obstacle = 'never' | 'endless' | 'overlap';

export function reportUnprovable(checker: Checker, wanted: Wanted, obstacle: Obstacle): void {
  const { predicate, unit, at } = wanted;
  // A scoped type variable is still `bound` here only if its signature, and so its context, was lost to a mistake.
  const lostContext = leavesOf(predicate.types).some(({ kind }) => kind === 'bound');
  if (lostContext || checker.env.mayHaveLostInstanceOf(predicate.className)) unit.tainted = true;
  else checker.fail(unit, at, explain(wanted, obstacle));
}

function explain({ predicate, cause }: Wanted, obstacle: Obstacle): string {
  const printer = new TypePrinter(predicate.types);
  if (predicate.className === EQUALITY) return mismatch(printer, predicate.types as Equation);
  if (predicate.className === knownTypes.Coercible) {
    const [from, to] = predicate.types.map((type) => printer.type(type));
    const rule = 'they may differ only by newtypes whose constructors are in scope, and not where a role is nominal';
    return `${cause()} needs ${from} and ${to} to have the same representation\n${rule}`;
  }
  const needs = `${cause()} needs an instance ${printer.predicate(predicate)}`;
  if (obstacle === 'endless') return `${needs}, and the search for it does not end`;
  if (obstacle === 'overlap') return `${needs}, and more than one could be meant`;
  const heads = predicate.types.map((type) => spine(type).head);
  if (heads.some(({ kind }) => kind === 'rigid' || kind === 'family'))
    return `${needs}, which the context of the enclosing signature or instance does not give`;
  const isFunction = heads[0]?.kind === 'con' && heads[0].name === ARROW;
  return `${needs}, and there is none${isFunction ? '\nperhaps a function has too few or too many arguments' : ''}`;
}

function mismatch(printer: TypePrinter, [expected, found]: Equation): string {
  const summary = `expected type ${printer.type(expected)}, but found ${printer.type(found)}`;
  const family = [expected, found].find((type) => prune(type).kind === 'family');
  if (family) return `${summary}\nno equation is known to apply to ${printer.type(family)}`;
  return `${summary}\na match on a GADT cannot settle a type from outside it, so that type needs a signature`;
}

/** `variable` is a meta of the constraint, which nothing has solved. */
export function reportAmbiguous(checker: Checker, { predicate, unit, at, cause }: Wanted, variable: Meta): void {
  const printer = new TypePrinter(predicate.types);
  if (predicate.className === EQUALITY) return checker.fail(unit, at, mismatch(printer, predicate.types as Equation));
  const needs = `${cause()} needs an instance ${printer.predicate(predicate)}`;
  checker.fail(
    unit,
    at,
    `${needs}, but the type ${printer.type(variable)} is ambiguous\na type annotation would settle it`,
  );
}

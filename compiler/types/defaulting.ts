// Ambiguous types, settled at the end of a module (Report §4.3.4).
import { knownTypes } from '../known.ts';
import { moduleOf } from '../scope/names.ts';
import { isInternal } from '../scope/top-level.ts';
import { type Checker, type Wanted, withSuperclasses } from './checker.ts';
import type { Environment } from './environment.ts';
import { isForce, typeOfBottom } from './force.ts';
import { TypePrinter } from './print.ts';
import { findInstance, premisesOf, simplify } from './solve.ts';
import { hole } from './terms.ts';
import { con, type Meta, metasOf, type Predicate, prune, type Type, unknown } from './type.ts';

export const standardDefaults: readonly Type[] = [con(knownTypes.Integer), con(knownTypes.Double)];

/** Solves or reports every constraint that is left. `afterMistake` says that the module is wrong already. */
export function settle(checker: Checker, defaults: readonly Type[], afterMistake: () => boolean): void {
  let waiting = simplify(checker, checker.wanteds.splice(0));
  for (let progress = true; progress; waiting = simplify(checker, waiting)) {
    progress = false;
    for (const [variable, classes] of classesByVariable(waiting)) {
      variable.solution = chooseDefault(checker.env, classes, defaults);
      progress ||= variable.solution !== undefined;
    }
  }

  // A declaration that went wrong may be the one that would have fixed a monomorphic type of the top level.
  const excused = afterMistake();
  for (const wanted of waiting.filter((candidate) => !isForce(candidate))) {
    const [variable] = metasOf(wanted.predicate.types);
    if (variable && !wanted.unit.tainted && !(excused && variable.level === 0))
      reportAmbiguous(checker, wanted, variable);
    if (variable) variable.solution = unknown;
  }
  const bottoms = waiting.filter(isForce);
  for (const { predicate } of bottoms)
    for (const variable of metasOf(predicate.types)) variable.solution = typeOfBottom;
  simplify(checker, bottoms);
}

/** The classes that constrain each meta alone. */
function classesByVariable(waiting: readonly Wanted[]): Map<Meta, Set<string>> {
  const found = new Map<Meta, Set<string>>();
  for (const wanted of waiting) {
    const { className, types } = wanted.predicate;
    const subject = prune(types[0]!);
    if (types.length > 1 || subject.kind !== 'meta' || isForce(wanted)) continue;
    found.set(subject, (found.get(subject) ?? new Set()).add(className));
  }
  return found;
}

function chooseDefault(env: Environment, classes: ReadonlySet<string>, defaults: readonly Type[]): Type | undefined {
  const names = [...classes];
  if (!names.some((name) => isNumeric(env, name)) || !names.every((name) => isInternal(moduleOf(name))))
    return undefined;
  return defaults.find((type) => names.every((className) => holds(env, { className, types: [type] })));
}

export function isNumeric(env: Environment, className: string): boolean {
  const closure = withSuperclasses(env, { predicate: { className, types: [unknown] }, evidence: hole() });
  return closure.some(({ predicate }) => predicate.className === knownTypes.Num);
}

function holds(env: Environment, predicate: Predicate): boolean {
  if (predicate.className === knownTypes.Typeable) return true;
  const found = findInstance(env, predicate);
  return found !== undefined && premisesOf(found.instance, found.chosen).every((premise) => holds(env, premise));
}

function reportAmbiguous(checker: Checker, { predicate, unit, at, cause }: Wanted, variable: Meta): void {
  const printer = new TypePrinter(predicate.types);
  const needs = `${cause()} needs an instance ${printer.predicate(predicate)}`;
  checker.fail(
    unit,
    at,
    `${needs}, but the type ${printer.type(variable)} is ambiguous\na type annotation would settle it`,
  );
}

// Ambiguous types, settled at the end of a module (Report §4.3.4).
import { EQUALITY, knownTypes } from '../known.ts';
import { moduleOf } from '../scope/names.ts';
import { isInternal } from '../scope/top-level.ts';
import type { Checker, Wanted } from './checker.ts';
import { ABSTRACT, consequencesOf } from './constraints.ts';
import type { Environment } from './environment.ts';
import { isForce, typeOfBottom } from './force.ts';
import { findInstance, premisesOf } from './lookup.ts';
import { simplify } from './solve.ts';
import { reportAmbiguous, reportUnprovable } from './unprovable.ts';
import { con, hasUnknown, type Meta, metasOf, type Predicate, prune, sameType, type Type, unknown } from './type.ts';

export const standardDefaults: readonly Type[] = [con(knownTypes.Integer), con(knownTypes.Double)];

/** Solves or reports every constraint that is left. `afterMistake` says that the module is wrong already. */
export function settle(checker: Checker, defaults: readonly Type[], afterMistake: () => boolean): void {
  let waiting = simplify(checker, checker.wanteds.splice(0));
  for (let progress = true; progress;) {
    progress = false;
    for (const [variable, classes] of classesByVariable(waiting)) {
      variable.solution = chooseDefault(checker.env, classes, defaults);
      progress ||= variable.solution !== undefined;
    }
    const before = new Set(waiting.map(({ hole }) => hole));
    waiting = simplify(checker, waiting, [], !progress);
    progress ||= waiting.some(({ hole }) => !before.has(hole));
  }

  // A declaration that went wrong may be the one that would have fixed a monomorphic type of the top level.
  const excused = afterMistake();
  for (const wanted of waiting.filter((candidate) => !isForce(candidate))) {
    const [variable] = metasOf(wanted.predicate.types);
    if (!wanted.unit.tainted && !(excused && variable?.level === 0) && !hasUnknown(wanted.predicate.types)) {
      if (variable) reportAmbiguous(checker, wanted, variable);
      else reportUnprovable(checker, wanted, 'never');
    }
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
    const subject = types.length === 1 && className !== ABSTRACT ? prune(types[0]!) : undefined;
    if (subject?.kind !== 'meta' || isForce(wanted)) continue;
    found.set(subject, (found.get(subject) ?? new Set()).add(className));
  }
  return found;
}

function chooseDefault(env: Environment, classes: ReadonlySet<string>, defaults: readonly Type[]): Type | undefined {
  const names = [...classes];
  const isText = (name: string): boolean => name === knownTypes.IsString;
  if (
    !names.some((name) => isText(name) || isNumeric(env, name)) ||
    !names.every((name) => isText(name) || isInternal(moduleOf(name)))
  )
    return undefined;
  return defaults.find((type) => names.every((className) => holds(env, { className, types: [type] })));
}

export function isNumeric(env: Environment, className: string): boolean {
  const types = env.classInfo(className)?.params.map(() => unknown) ?? [unknown];
  return consequencesOf(env, [{ className, types }]).some((predicate) => predicate.className === knownTypes.Num);
}

function holds(env: Environment, predicate: Predicate): boolean {
  if (predicate.className === knownTypes.Typeable) return true;
  if (predicate.className === EQUALITY) return sameType(predicate.types[0]!, predicate.types[1]!);
  const found = findInstance(env, predicate);
  return found !== undefined && premisesOf(found.instance, found.chosen).every((premise) => holds(env, premise));
}

// Ambiguous signatures (Report §4.3.4): those with a variable that no use of the type could settle.
import { EQUALITY } from '../known.ts';
import { quote } from '../scope/names.ts';
import type { Position } from '../source/diagnostic.ts';
import { type Checker, Rejection } from './checker.ts';
import { consequencesOf } from './constraints.ts';
import { pick } from './dependencies.ts';
import type { Environment } from './environment.ts';
import { printPredicate, printType } from './print.ts';
import { hasUnknown, mentions, type Predicate, prune, subtypesOf, type Type, variablesOf } from './type.ts';

/** The variables that `types` settle: those that are not only under a family. */
export function injectiveVariables(types: readonly Type[]): string[] {
  return types.map(prune).flatMap((type) => {
    if (type.kind === 'app') return injectiveVariables([type.fn, type.arg]);
    if (type.kind === 'forall') return injectiveVariables([type.body]);
    return type.kind === 'bound' ? [type.name] : [];
  });
}

/** Adds to `known` the variables that equalities and functional dependencies then settle. */
export function settledBy(env: Environment, context: readonly Predicate[], known: Set<string>): Set<string> {
  const links = consequencesOf(env, context).flatMap(({ className, types }) => {
    const bothWays = [
      { from: [0], to: [1] },
      { from: [1], to: [0] },
    ];
    const dependencies = className === EQUALITY ? bothWays : (env.classInfo(className)?.dependencies ?? []);
    return dependencies.map(({ from, to }) => ({
      from: variablesOf(pick(types, from)),
      to: injectiveVariables(pick(types, to)),
    }));
  });
  for (let size = -1; size < known.size;) {
    size = known.size;
    for (const { from, to } of links) if (from.every((name) => known.has(name))) for (const name of to) known.add(name);
  }
  return known;
}

/** A variable of `scheme` that nothing settles although it matters, and the part of the type where it does. */
export function ambiguityIn(checker: Checker, scheme: Type): { variable: string; part: string } | undefined {
  const vars: string[] = [];
  const context: Predicate[] = [];
  let body = prune(scheme);
  for (; body.kind === 'forall'; body = prune(body.body)) {
    vars.push(...body.vars);
    context.push(...body.context);
  }
  if (checker.has('AllowAmbiguousTypes') || hasUnknown([scheme])) return undefined;
  const normal = checker.theory().normalise(body);
  const outer = variablesOf([scheme]).filter((name) => !vars.includes(name));
  const known = settledBy(checker.env, context, new Set([...outer, ...injectiveVariables([normal])]));
  for (const variable of vars.filter((name) => !known.has(name))) {
    const predicate = context.find(({ types }) => types.some((type) => mentions(type, variable)));
    if (predicate) return { variable, part: `the constraint ${printPredicate(predicate)}` };
    const call = subtypesOf([normal]).find((type) => type.kind === 'family' && mentions(type, variable));
    if (call) return { variable, part: `the type ${printType(call)}` };
  }
  return undefined;
}

export function checkUnambiguous(checker: Checker, scheme: Type, at: Position): void {
  const found = ambiguityIn(checker, scheme);
  if (!found) return;
  const underFamily = found.part.startsWith('the type');
  const reason = underFamily ? 'is only an argument of a family' : 'is not in the type after `=>`';
  const hint = '\nThe extension AllowAmbiguousTypes permits this.';
  throw new Rejection(at, `${found.part} is ambiguous: ${quote(found.variable)} ${reason}${hint}`);
}

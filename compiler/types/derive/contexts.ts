// The contexts of the instances that `deriving` clauses ask for (Report §4.3.3).
import { knownTypes } from '../../known.ts';
import type { FunctionBinding } from '../../scope/resolved.ts';
import type { Position } from '../../source/diagnostic.ts';
import type { Checker } from '../checker.ts';
import { ABSTRACT, hasDictionary, predicatesOf } from '../constraints.ts';
import type { Instance } from '../environment.ts';
import { findInstance, premisesOf } from '../lookup.ts';
import { printPredicate } from '../print.ts';
import {
  hasFamily,
  hasUnknown,
  leavesOf,
  mapPredicate,
  pairUp,
  type Predicate,
  samePredicate,
  spine,
  substitutePredicate,
  type Type,
} from '../type.ts';
import type { Code } from './code.ts';

export interface Request {
  readonly at: Position;
  instance: Instance;
  /** What its methods need. */
  readonly needs: readonly Predicate[];
  /** The type whose methods it takes, and whether that is the one that its newtype wraps. */
  readonly via?: Type;
  readonly isWrapped?: boolean;
  readonly methods?: (code: Code) => FunctionBinding[];
}

/** Instances whose contexts keep growing are given up on after this many constraints. */
const MOST_CONSTRAINTS = 2000;

/** Gives each request its context, reports those that can have none, and gives the others. */
export function inferContexts(checker: Checker, requests: readonly Request[]): Request[] {
  const { env } = checker;
  // The contexts are the least solution, found by growing each from nothing until none changes.
  for (let changed = true; changed;) {
    changed = false;
    for (const request of requests) {
      const context = needsOf(checker, request).filter((predicate) => isOnVariable(predicate, request.instance));
      if (context.length === request.instance.context.length) continue;
      env.addInstance((request.instance = { ...request.instance, context }));
      changed = true;
    }
  }

  return requests.filter((request) => {
    const { at, instance } = request;
    const missing = needsOf(checker, request).find((predicate) => !isOnVariable(predicate, instance));
    if (missing && !env.mayHaveLostInstanceOf(missing.className))
      checker.options.report(
        at,
        `deriving ${printPredicate(instance.head)} needs an instance ${printPredicate(missing)}, and there is none`,
      );
    return !missing;
  });
}

/** What the instance's methods and superclasses need, reduced as far as the instances so far allow. */
function needsOf(checker: Checker, { instance, needs: own }: Request): Predicate[] {
  const { env } = checker;
  const { className, types } = instance.head;
  const { params, supers } = env.classInfo(className)!;
  const pending = [...own, ...supers.map((predicate) => substitutePredicate(predicate, pairUp(params, types)))];
  const seen: Predicate[] = [];
  const needs: Predicate[] = [];
  for (const written of pending) {
    const predicate = mapPredicate(written, (type) => checker.theory().normalise(type));
    if (
      hasUnknown(predicate.types) ||
      !hasDictionary(predicate) ||
      seen.some((other) => samePredicate(other, predicate))
    )
      continue;
    if (predicate.className === knownTypes.Force) continue;
    if (seen.push(predicate) > MOST_CONSTRAINTS) return [predicate];
    const found = findInstance(env, predicate);
    const { head, args } = spine(predicate.types[0] ?? types[0]!);
    if (found) pending.push(...premisesOf(found.instance, found.chosen));
    else if (head.kind !== 'con') needs.push(predicate);
    else if (predicate.className === ABSTRACT) pending.push(...predicatesOf(predicate.types[0]!));
    else if (predicate.className === knownTypes.Typeable)
      pending.push(...args.map((arg) => ({ ...predicate, types: [arg] })));
    else if (predicate.className !== knownTypes.KnownSymbol && predicate.className !== knownTypes.KnownNat)
      needs.push(predicate);
  }
  return needs;
}

/** GHC infers a context on distinct variables alone: `Show a` and `Show (f a)`, but not `Show (f (f a))`. */
function isOnVariable({ types }: Predicate, { vars }: Instance): boolean {
  const leaves = leavesOf(types);
  const names = leaves.flatMap((leaf) => (leaf.kind === 'bound' && vars.includes(leaf.name) ? [leaf.name] : []));
  return new Set(names).size === leaves.length && !hasFamily(types);
}

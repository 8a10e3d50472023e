// Context reduction (Report §4.3.4, §4.5.3): proving wanted constraints from givens and instances.
import { knownTypes } from '../known.ts';
import type { Checker, Given, Givens, Wanted } from './checker.ts';
import type { Environment, Instance } from './environment.ts';
import { proveForce } from './force.ts';
import { printPredicate } from './print.ts';
import { applied, hole, reference, type Term } from './terms.ts';
import {
  ARROW,
  hasUnknown,
  leavesOf,
  metasOf,
  type Predicate,
  prune,
  samePredicate,
  spine,
  type Substitution,
  substitutePredicate,
} from './type.ts';
import { typeableApplication, typeableConstructor } from './typeable.ts';
import { agreements, agreementsWith } from './dependencies.ts';
import { match, mayMatch, unify } from './unify.ts';

const DEEPEST_PROOF = 200;

/** A dictionary function, and the constraints whose dictionaries it is to be applied to. */
interface Step {
  readonly evidence?: Term;
  readonly premises: readonly Predicate[];
}

/** Solves what can be solved, reports what never can be, and gives the rest, which waits on unsolved metas. */
export function simplify(checker: Checker, wanteds: readonly Wanted[], waiting: Wanted[] = []): Wanted[] {
  let left = pass(checker, wanteds, [], 0);
  while (left.some((wanted) => improve(checker, wanted, left))) left = pass(checker, left, [], 0);
  for (const wanted of left) waiting.push(wanted);
  return waiting;
}

function improve(checker: Checker, { predicate, givens }: Wanted, others: readonly Wanted[]): boolean {
  const info = checker.env.classInfo(predicate.className);
  if (!info?.dependencies.length) return false;
  const peers = [...givensOf(info.name, givens), ...others].filter((other) => other.predicate.className === info.name);
  const equations = [
    ...peers.flatMap((other) => agreements(info, other.predicate, predicate)),
    ...checker.env.instancesOf(info.name).flatMap((instance) => agreementsWith(info, instance, predicate, () => checker.fresh())),
  ];
  return equations.length > 0 && equations.every(([a, b]) => !unify(a, b));
}

function pass(checker: Checker, wanteds: readonly Wanted[], waiting: Wanted[], depth: number): Wanted[] {
  for (const wanted of wanteds) {
    const { predicate, unit } = wanted;
    if (unit.failed) continue;
    const step = nextStep(checker, wanted);
    if (step === 'wait') waiting.push(wanted);
    else if (hasUnknown(predicate.types)) unit.tainted = true;
    else if (step === 'never' || depth > DEEPEST_PROOF) reportUnprovable(checker, wanted, step !== 'never');
    else {
      const premises = step.premises.map((premise) => ({ ...wanted, predicate: premise, hole: hole() }));
      const holes = premises.map((premise) => premise.hole);
      wanted.hole.term = step.evidence ? applied(step.evidence, holes) : holes[0];
      pass(checker, premises, waiting, depth + 1);
    }
  }
  return waiting;
}

function nextStep(checker: Checker, { predicate, givens }: Wanted): Step | 'wait' | 'never' {
  const { className, types } = predicate;
  const candidates = givensOf(className, givens);
  const given = candidates.find((candidate) => samePredicate(candidate.predicate, predicate));
  if (given) return { evidence: given.evidence, premises: [] };

  if (className === knownTypes.Force) {
    const proof = proveForce(checker, types[0]!);
    if (!proof) return 'wait';
    return 'like' in proof ? { premises: [{ className, types: [proof.like] }] } : { ...proof, premises: [] };
  }
  if (types.every((type) => prune(type).kind === 'meta')) return 'wait';
  if (className === knownTypes.Typeable) return typeableStep(predicate);

  const isOpen = metasOf(types).length > 0;
  if (isOpen && candidates.some((candidate) => mayMatch(candidate.predicate.types, types))) return 'wait';
  const instances = isOpen ? checker.env.instancesOf(className, types[0]) : [];
  const rivals = instances.some(({ head }) => mayMatch(head.types, types) && !match(head.types, types));
  if (rivals) return 'wait';
  const found = findInstance(checker.env, predicate);
  if (!found) return isOpen && types.some((type) => spine(type).head.kind === 'meta') ? 'wait' : 'never';
  const premises = premisesOf(found.instance, found.chosen);
  return found.instance.via ? { premises } : { evidence: reference(found.instance.name), premises };
}

function givensOf(className: string, innermost: Givens): Given[] {
  const found: Given[] = [];
  for (let givens: Givens | undefined = innermost; givens; givens = givens.outer) {
    for (const given of givens.here) if (given.predicate.className === className) found.push(given);
  }
  return found;
}

function typeableStep({ className, types }: Predicate): Step | 'never' {
  const type = prune(types[0]!);
  if (type.kind === 'con') return { evidence: reference(typeableConstructor(type.name)), premises: [] };
  if (type.kind !== 'app') return 'never';
  const premises = [type.fn, type.arg].map((part) => ({ className, types: [part] }));
  return { evidence: reference(typeableApplication), premises };
}

/** The most specific instance that matches. */
export function findInstance(
  env: Environment,
  { className, types }: Predicate,
): { instance: Instance; chosen: Substitution } | undefined {
  let best: { instance: Instance; chosen: Substitution } | undefined;
  for (const instance of env.instancesOf(className, types[0])) {
    const chosen = match(instance.head.types, types);
    if (chosen && (!best || match(best.instance.head.types, instance.head.types))) best = { instance, chosen };
  }
  return best;
}

export function premisesOf({ head, context, via }: Instance, chosen: Substitution): Predicate[] {
  const premises = via ? [{ className: head.className, types: [via] }] : context;
  return premises.map((premise) => substitutePredicate(premise, chosen));
}

function reportUnprovable(checker: Checker, { predicate, unit, at, cause }: Wanted, endless: boolean): void {
  // A scoped type variable is still `bound` here only if its signature, and so its context, was lost to a mistake.
  const lostContext = leavesOf(predicate.types).some(({ kind }) => kind === 'bound');
  if (lostContext || checker.env.mayHaveLostInstanceOf(predicate.className)) {
    unit.tainted = true;
    return;
  }
  const needs = `${cause()} needs an instance ${printPredicate(predicate)}`;
  const { head } = spine(predicate.types[0]!);
  if (endless) checker.fail(unit, at, `${needs}, and the search for it does not end`);
  else if (head.kind === 'rigid')
    checker.fail(unit, at, `${needs}, which the context of the enclosing signature or instance does not give`);
  else if (head.kind === 'con' && head.name === ARROW)
    checker.fail(unit, at, `${needs}, and there is none\nperhaps a function has too few or too many arguments`);
  else checker.fail(unit, at, `${needs}, and there is none`);
}

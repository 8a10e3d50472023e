// Context reduction (Report §4.3.4, §4.5.3): proving wanted constraints from givens and instances.
import { EQUALITY, knownTypes } from '../known.ts';
import type { Checker, Givens, Wanted } from './checker.ts';
import { coercionStep } from './coercible.ts';
import { ABSTRACT, type Given, hasDictionary, revealed, withSuperclasses } from './constraints.ts';
import { agreements, agreementsWith } from './dependencies.ts';
import { proveForce } from './force.ts';
import { chooseInstance, premisesOf } from './lookup.ts';
import { overlap } from './match.ts';
import { describeClash, printPredicate } from './print.ts';
import { applied, hole, reference, type Term } from './terms.ts';
import {
  type Equation,
  hasUnknown,
  mapPredicate,
  type Meta,
  meta,
  metasOf,
  type Predicate,
  prune,
  samePredicate,
  spine,
} from './type.ts';
import { literalDictionary, typeableApplication, typeableConstructor } from './typeable.ts';
import { Unifier } from './unify.ts';
import { type Obstacle, reportUnprovable } from './unprovable.ts';

const DEEPEST_PROOF = 200;

/** A dictionary function, and the constraints whose dictionaries it is to be applied to. */
export interface Step {
  readonly evidence?: Term;
  readonly premises: readonly Predicate[];
}

/**
 * Solves what can be solved, reports what never can be, and gives the rest, which waits on unsolved metas. When it is
 * the `last` chance, a constraint on nothing but metas takes an instance that is for every type.
 */
export function simplify(checker: Checker, wanteds: readonly Wanted[], waiting: Wanted[] = [], last = false): Wanted[] {
  let left = wanteds;
  for (let again = true; again;) {
    const round = new Round(checker, last);
    for (const wanted of left) round.solve(wanted, 0);
    left = round.waiting;
    round.compareWaiting();
    again = round.learnt;
  }
  for (const wanted of left) waiting.push(wanted);
  return waiting;
}

class Round {
  readonly waiting: Wanted[] = [];
  /** A meta has been solved, so what waits may be ready. */
  learnt = false;

  constructor(
    private readonly checker: Checker,
    private readonly last: boolean,
  ) {}

  solve(original: Wanted, depth: number): void {
    if (original.unit.failed) return;
    if (original.predicate.className === EQUALITY) return this.equate(original);
    this.improve(original);
    const wanted = { ...original, predicate: this.normal(original.predicate, original.givens) };
    const step = this.earlierGoal(wanted) ?? this.nextStep(wanted);
    if (step === 'wait') this.waiting.push(wanted);
    else if (hasUnknown(wanted.predicate.types)) wanted.unit.tainted = true;
    else if (typeof step === 'string') reportUnprovable(this.checker, wanted, step);
    else if (depth > DEEPEST_PROOF) reportUnprovable(this.checker, wanted, 'endless');
    else {
      const premises = step.premises.map((predicate) => ({ ...wanted, predicate, hole: hole(), goal: wanted }));
      const holes = premises.filter(({ predicate }) => hasDictionary(predicate)).map((premise) => premise.hole);
      wanted.hole.term = step.evidence ? applied(step.evidence, holes) : holes[0];
      for (const premise of premises) this.solve(premise, depth + 1);
    }
  }

  /** Two wanted constraints that agree on the left of a functional dependency must agree on its right. */
  compareWaiting(): void {
    const earlier: Wanted[] = [];
    for (const wanted of this.waiting) {
      const { predicate } = wanted;
      const info = this.checker.env.classInfo(predicate.className);
      if (!info?.dependencies.length) continue;
      const peers = earlier.filter((other) => other.predicate.className === info.name);
      this.derive(
        wanted,
        peers.flatMap((other) => agreements(info, other.predicate, predicate)),
      );
      if (!peers.some((other) => samePredicate(other.predicate, predicate))) earlier.push(wanted);
    }
  }

  private normal(predicate: Predicate, givens: Givens): Predicate {
    const theory = this.checker.theory(givens);
    return mapPredicate(predicate, (type) => theory.normalise(type));
  }

  private equate(wanted: Wanted): void {
    const { predicate, givens, unit, at } = wanted;
    const [expected, found] = predicate.types as Equation;
    const theory = this.checker.theory(givens);
    const unifier = new Unifier(theory);
    const clash = unifier.unify(expected, found);
    this.learnt ||= unifier.solved.length > 0;
    if (clash && wanted.goal?.predicate.className === knownTypes.Coercible)
      return reportUnprovable(this.checker, wanted.goal, 'never');
    if (clash)
      return this.checker.fail(unit, at, describeClash(theory.normalise(expected), theory.normalise(found), clash));
    for (const types of unifier.deferred) {
      const rest = { ...wanted, predicate: { ...predicate, types } };
      if (theory.unsettled || metasOf(types).length > 0) this.waiting.push(rest);
      else reportUnprovable(this.checker, rest, 'never');
    }
  }

  /** Applies the functional dependencies of the class to the givens and the instances. */
  private improve(wanted: Wanted): void {
    const { env } = this.checker;
    const { className } = wanted.predicate;
    const info = env.classInfo(className);
    if (!info) return;
    const classes = info.dependencies.length > 0 ? [wanted.predicate] : [];
    for (const written of info.inheritsDependencies
      ? withSuperclasses(env, { ...wanted, evidence: wanted.hole }).map((g) => g.predicate)
      : classes) {
      const owner = env.classInfo(written.className);
      if (!owner?.dependencies.length) continue;
      const predicate = this.normal(written, wanted.givens);
      const fresh: Meta[] = [];
      const another = (): Meta => fresh[fresh.push(meta(wanted.givens.level)) - 1]!;
      const equations = [
        ...this.givensOf(owner.name, wanted.givens).flatMap((given) => agreements(owner, given.predicate, predicate)),
        ...env.instancesOf(owner.name).flatMap((instance) => agreementsWith(owner, instance, predicate, another)),
      ];
      this.derive(wanted, equations, fresh);
    }
  }

  /** Equations that only help to find types. One that cannot be decided is dropped, since it needs no proof. */
  private derive(
    { predicate, givens, unit, at, cause }: Wanted,
    equations: readonly Equation[],
    fresh: readonly Meta[] = [],
  ): void {
    for (const [expected, found] of equations) {
      const unifier = new Unifier(this.checker.theory(givens));
      const clash = unifier.unify(expected, found);
      this.learnt ||= unifier.solved.some((solved) => !fresh.includes(solved));
      if (!clash) continue;
      const needs = `${cause()} needs an instance ${printPredicate(predicate)}, which a functional dependency rules out`;
      this.checker.fail(unit, at, `${needs}\n${describeClash(expected, found, clash)}`);
    }
  }

  private givensOf(className: string, innermost: Givens): Given[] {
    const theory = this.checker.theory(innermost);
    const found: Given[] = [];
    for (let givens: Givens | undefined = innermost; givens; givens = givens.outer) {
      for (const given of givens.here) {
        const isAbstract = given.predicate.className === ABSTRACT;
        const all = isAbstract ? withSuperclasses(this.checker.env, given, (type) => theory.normalise(type)) : [given];
        for (const { predicate, evidence } of all)
          if (predicate.className === className) found.push({ predicate: this.normal(predicate, innermost), evidence });
      }
    }
    return found;
  }

  /** A constraint that its own proof needs, as `Show (Fix f)` may, gets a recursive dictionary. */
  private earlierGoal(wanted: Wanted): Step | undefined {
    let { goal } = wanted;
    while (goal && !samePredicate(goal.predicate, wanted.predicate)) goal = goal.goal;
    if (!goal) return undefined;
    if (!hasDictionary(goal.predicate)) return { premises: [] };
    if (goal.predicate.className === knownTypes.Force) return undefined;
    const name = this.checker.freshName('dictionary');
    goal.hole.term = { kind: 'let', bindings: [{ kind: 'value', name, term: goal.hole.term! }], body: reference(name) };
    return { evidence: reference(name), premises: [] };
  }

  private nextStep({ predicate, givens }: Wanted): Step | 'wait' | Obstacle {
    const { checker } = this;
    const { className, types } = predicate;
    const known = className === ABSTRACT ? revealed(types[0]!) : undefined;
    if (known)
      return { premises: hasDictionary(known) ? [known] : [{ className: knownTypes.Trivial, types: [] }, known] };
    const candidates = this.givensOf(className, givens);
    const given = candidates.find((candidate) => samePredicate(candidate.predicate, predicate));
    if (given) return { evidence: given.evidence, premises: [] };

    if (className === knownTypes.Force) {
      const proof = proveForce(checker, types[0]!);
      if (!proof) return 'wait';
      return 'like' in proof ? { premises: [{ className, types: [proof.like] }] } : { ...proof, premises: [] };
    }
    const isOpen = metasOf(types).length > 0;
    const mayFollow = candidates.some((candidate) => metasOf(candidate.predicate.types).length > 0);
    const stuck = !this.last && (mayFollow || checker.theory(givens).unsettled) ? 'wait' : 'never';
    if (className === knownTypes.Coercible)
      return coercionStep(checker, predicate, candidates) ?? (isOpen ? 'wait' : stuck);
    const isBare = isOpen && types.every((type) => prune(type).kind === 'meta');
    if (isBare && !this.last) return 'wait';
    const builtIn = builtInStep(predicate);
    if (builtIn) return builtIn;

    const mayBeGiven = ({ predicate: other }: Given): boolean => overlap(other.types, types) !== undefined;
    if (isOpen && candidates.some(mayBeGiven)) return 'wait';
    const found = chooseInstance(checker.env, predicate);
    if (found === 'wait' || found === 'overlap') return found;
    const isUndecided = types.some((type) => ['meta', 'family'].includes(spine(type).head.kind));
    if (!found) return isOpen && isUndecided ? 'wait' : stuck;
    const { instance, chosen } = found;
    for (const name of instance.vars) if (!chosen.has(name)) chosen.set(name, meta(givens.level));
    const premises = premisesOf(instance, chosen);
    return instance.via ? { premises } : { evidence: reference(instance.name), premises };
  }
}

/** The instances that no module declares. */
function builtInStep({ className, types }: Predicate): Step | undefined {
  const isLiteral = className === knownTypes.KnownNat || className === knownTypes.KnownSymbol;
  if (!isLiteral && className !== knownTypes.Typeable) return undefined;
  const type = prune(types[0]!);
  if (type.kind === 'con')
    return { evidence: reference((isLiteral ? literalDictionary : typeableConstructor)(type.name)), premises: [] };
  if (type.kind !== 'app' || isLiteral) return undefined;
  const premises = [type.fn, type.arg].map((part) => ({ className, types: [part] }));
  return { evidence: reference(typeableApplication), premises };
}

// The state of inference in one module, and the steps that every rule uses.
import type { LocalNames } from '../scope/names.ts';
import { withinStack } from '../source/depth.ts';
import type { Position, Report } from '../source/diagnostic.ts';
import { type Environment, superclassSelector } from './environment.ts';
import { describeClash } from './print.ts';
import { abstracted, applied, DICTIONARY, type Hole, hole, reference, type Term } from './terms.ts';
import {
  type Kind,
  type Meta,
  meta,
  pairUp,
  type Predicate,
  prune,
  type Rigid,
  substitute,
  substitutePredicate,
  type Type,
} from './type.ts';
import { unify } from './unify.ts';

/** A type error. It abandons the top-level declaration that it is in. */
export class Rejection extends Error {
  constructor(
    readonly at: Position,
    message: string,
  ) {
    super(message);
  }
}

/** A top-level declaration, which is told of at most one type error. */
export interface Unit {
  failed: boolean;
  /** It uses something whose mistake has been reported, which may have taken type information with it. */
  tainted: boolean;
}

export interface Given {
  readonly predicate: Predicate;
  readonly evidence: Term;
}

export interface Givens {
  readonly here: Given[];
  readonly outer?: Givens;
}

/** A constraint to be proved. It carries its givens, so it can be solved at any later time. */
export interface Wanted {
  readonly predicate: Predicate;
  readonly hole: Hole;
  readonly givens: Givens;
  readonly unit: Unit;
  readonly at: Position;
  /** What needs it, as the subject of a sentence. */
  readonly cause: () => string;
}

export interface CheckerOptions {
  readonly extensions: ReadonlySet<string>;
  /** Whether `seq` needs to know the type of its argument (force.ts). */
  readonly typedSeq: boolean;
  readonly supply: LocalNames;
  readonly report: Report;
}

export class Checker {
  /** How many generalising or quantifying scopes enclose this point. */
  level = 0;
  givens: Givens = { here: [] };
  wanteds: Wanted[] = [];
  unit: Unit = { failed: false, tainted: false };
  /** Local names are unique, so neither table needs scopes. */
  readonly variables = new Map<string, Type>();
  readonly typeVariables = new Map<string, Type>();
  /**
   * For a variable that a pattern gives to a whole argument or field, the type of that. Core takes the name for all the
   * clauses, so what this clause alone learns of the type does not count.
   */
  readonly subjects = new Map<string, Type>();
  /** What each dictionary parameter proves. */
  readonly assumed = new Map<string, Predicate>();
  readonly kinds = new Map<string, Kind>();
  /** For each variable of a group being inferred, the holes that stand for its uses within the group. */
  readonly recursiveUses = new Map<string, Hole[]>();
  /** For each variable with a signature, the type variables at which it needs `seq`. */
  readonly forced = new Map<string, Set<string>>();

  constructor(
    readonly env: Environment,
    readonly options: CheckerOptions,
  ) {}

  fresh(): Meta {
    return meta(this.level);
  }

  freshName(text: string): string {
    return this.options.supply.fresh(text);
  }

  expect(at: Position, expected: Type, found: Type): void {
    const clash = unify(expected, found);
    if (clash) throw new Rejection(at, describeClash(expected, found, clash));
  }

  /** The dictionary for `predicate`, to be filled in by the solver. */
  want(predicate: Predicate, at: Position, cause: () => string): Term {
    const evidence = hole();
    this.wanteds.push({ predicate, hole: evidence, givens: this.givens, unit: this.unit, at, cause });
    return evidence;
  }

  /** A use of `term`, whose type may be polymorphic. */
  instantiate(term: Term, type: Type, at: Position, cause: () => string): { term: Term; type: Type } {
    const scheme = prune(type);
    if (scheme.kind !== 'forall') return { term, type };
    const chosen = new Map(scheme.vars.map((name) => [name, this.fresh()]));
    const dictionaries = scheme.context.map((predicate) =>
      this.want(substitutePredicate(predicate, chosen), at, cause),
    );
    return this.instantiate(applied(term, dictionaries), substitute(scheme.body, chosen), at, cause);
  }

  /** Checks something against a type that may be polymorphic, and abstracts it over the dictionaries of that type. */
  polymorphic(type: Type, check: (body: Type) => Term, signatureOf?: string): Term {
    const scheme = prune(type);
    if (scheme.kind !== 'forall') return check(type);
    return this.scoped(() => {
      const { rigids, params } = this.open(scheme.vars, scheme.context, signatureOf);
      return abstracted(params, this.polymorphic(substitute(scheme.body, rigids), check));
    });
  }

  /** Makes `vars` rigid and assumes `context`, until the enclosing `scoped` ends. */
  open(
    vars: readonly string[],
    context: readonly Predicate[],
    signatureOf?: string,
  ): { rigids: Map<string, Type>; params: string[] } {
    const level = ++this.level;
    const rigids = new Map(vars.map((name): [string, Rigid] => [name, { kind: 'rigid', name, level, signatureOf }]));
    for (const [name, rigid] of rigids) this.typeVariables.set(name, rigid);
    this.givens = { here: [], outer: this.givens };
    return {
      rigids,
      params: context.map((predicate) => this.assume(substitutePredicate(predicate, rigids), this.givens)),
    };
  }

  /** Adds `predicate` and its superclasses to `givens`, and names the parameter that will hold its dictionary. */
  assume(predicate: Predicate, givens: Givens): string {
    const param = this.freshName(DICTIONARY);
    this.assumed.set(param, predicate);
    givens.here.push(...withSuperclasses(this.env, { predicate, evidence: reference(param) }));
    return param;
  }

  scoped<Result>(work: () => Result): Result {
    const { level, givens } = this;
    try {
      return work();
    } finally {
      this.level = level;
      this.givens = givens;
    }
  }

  /** Does `work` as a unit of its own; nothing if a type error ends it. */
  recovering<Result>(
    at: Position,
    work: () => Result,
    unit: Unit = { failed: false, tainted: false },
  ): Result | undefined {
    this.unit = unit;
    const fail: Report = (place, message) => this.fail(unit, place, message);
    try {
      return withinStack(at, fail, () => this.scoped(work));
    } catch (error) {
      if (!(error instanceof Rejection)) throw error;
      fail(error.at, error.message);
      return undefined;
    }
  }

  fail(unit: Unit, at: Position, message: string): void {
    if (!unit.failed) this.options.report(at, message);
    unit.failed = true;
  }
}

export function withSuperclasses(env: Environment, given: Given): Given[] {
  const { className, types } = given.predicate;
  const { params = [], supers = [] } = env.classInfo(className) ?? {};
  const inherited = supers.flatMap((predicate, i) =>
    withSuperclasses(env, {
      predicate: substitutePredicate(predicate, pairUp(params, types)),
      evidence: applied(reference(superclassSelector(className, i)), [given.evidence]),
    }),
  );
  return [given, ...inherited];
}

// The state of inference in one module, and the steps that every rule uses.
import { isInferred, type LocalNames } from '../scope/names.ts';
import { withinStack } from '../source/depth.ts';
import type { Position, Report } from '../source/diagnostic.ts';
import { EQUALITY } from '../known.ts';
import type { Module } from '../scope/resolved.ts';
import { needsExtension } from '../syntax/extensions.ts';
import { type Given, hasDictionary, withSuperclasses } from './constraints.ts';
import type { Environment } from './environment.ts';
import { describeClash } from './print.ts';
import { abstracted, applied, DICTIONARY, type Hole, hole, reference, type Term } from './terms.ts';
import { Theory } from './theory.ts';
import {
  type Equation,
  type Kind,
  type Meta,
  meta,
  type Predicate,
  prune,
  type Rigid,
  substitute,
  substitutePredicate,
  type Type,
} from './type.ts';
import { type Clash, Unifier } from './unify.ts';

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

/** What is assumed in one scope, which has this level. */
export interface Givens {
  readonly level: number;
  readonly here: Given[];
  readonly equalities: Equation[];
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
  /** The constraint whose proof needs this one. */
  readonly goal?: Wanted;
}

export interface Typed {
  readonly term: Term;
  readonly type: Type;
}

export interface CheckerOptions extends Pick<Module, 'extensions' | 'annotations' | 'isVisible'> {
  /** Whether `seq` needs to know the type of its argument (force.ts). */
  readonly typedSeq: boolean;
  readonly supply: LocalNames;
  readonly report: Report;
}

export class Checker {
  /** How many generalising or quantifying scopes enclose this point. */
  level = 0;
  givens: Givens = { level: 0, here: [], equalities: [] };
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
  /** The level of each local variable that is not closed, and the lowest that has been used (see MonoLocalBinds). */
  readonly openVariables = new Map<string, number>();
  outermostUse = Infinity;
  /** A signature's context says what an outer type variable is, so one variable may be a number only sometimes. */
  castsNumbers = false;
  /** What type variables have been instantiated to, where the module has unboxed types to keep out of them. */
  readonly instantiations: { readonly type: Type; readonly at: Position; readonly unit: Unit }[] = [];
  private readonly missingExtensions = new Set<string>();
  private readonly plainTheory: Theory;
  private theories?: WeakMap<Givens, Theory>;

  constructor(
    readonly env: Environment,
    readonly options: CheckerOptions,
  ) {
    this.plainTheory = new Theory(env);
  }

  has(extension: string): boolean {
    return this.options.extensions.has(extension);
  }

  /** Reports the first use of an extension that is not in force. Checking goes on as if it were. */
  need(extension: string, what: string, at: Position): void {
    if (this.has(extension) || this.missingExtensions.has(extension)) return;
    this.missingExtensions.add(extension);
    this.options.report(at, needsExtension(what, extension));
  }

  /** What is known of types under `givens`. */
  theory(givens = this.givens): Theory {
    const known = this.theories ? this.theories.get(givens) : this.plainTheory;
    if (known) return known;
    const scopes: Givens[] = [];
    for (let scope: Givens | undefined = givens; scope; scope = scope.outer)
      if (scope.equalities.length > 0) scopes.unshift(scope);
    const theory = new Theory(this.env, scopes);
    if (!theory.unsettled) this.theories!.set(givens, theory);
    return theory;
  }

  fresh(): Meta {
    return meta(this.level);
  }

  freshName(text: string): string {
    return this.options.supply.fresh(text);
  }

  /** Makes the two types equal, now or by a constraint for later, or says why they cannot be. */
  unify(at: Position, expected: Type, found: Type): Clash | undefined {
    const unifier = new Unifier(this.theory());
    const clash = unifier.unify(expected, found);
    if (!clash) for (const types of unifier.deferred) this.want({ className: EQUALITY, types }, at, () => 'this');
    return clash;
  }

  expect(at: Position, expected: Type, found: Type): void {
    const clash = this.unify(at, expected, found);
    if (clash) throw new Rejection(at, describeClash(expected, found, clash));
  }

  /** The dictionary for `predicate`, to be filled in by the solver. */
  want(predicate: Predicate, at: Position, cause: () => string): Term {
    const evidence = hole();
    this.wanteds.push({ predicate, hole: evidence, givens: this.givens, unit: this.unit, at, cause });
    return evidence;
  }

  /** The dictionaries of a context. Its equalities are wanted too, but have none. */
  wantAll(context: readonly Predicate[], at: Position, cause: () => string): Term[] {
    return context.map((predicate) => this.want(predicate, at, cause)).filter((_, i) => hasDictionary(context[i]!));
  }

  /** A use of `term`, whose type may be polymorphic. Its variables take types from the front of `typeArguments`. */
  instantiate({ term, type }: Typed, at: Position, cause: () => string, typeArguments: Type[] = []): Typed {
    const scheme = prune(type);
    if (scheme.kind !== 'forall') return { term, type };
    const chosen = new Map(
      scheme.vars.map((name) => [
        name,
        (!scheme.inferred && !isInferred(name) && typeArguments.shift()) || this.fresh(),
      ]),
    );
    if (this.has('MagicHash'))
      for (const each of chosen.values()) this.instantiations.push({ type: each, at, unit: this.unit });
    const dictionaries = this.wantAll(
      scheme.context.map((predicate) => substitutePredicate(predicate, chosen)),
      at,
      cause,
    );
    const rest = { term: applied(term, dictionaries), type: substitute(scheme.body, chosen) };
    return this.instantiate(rest, at, cause, typeArguments);
  }

  /**
   * Checks something against a type that may be polymorphic, and abstracts it over the dictionaries of that type.
   * `scopes` says how many of its outer `forall`s were written here, so that their variables can be named inside.
   */
  polymorphic(type: Type, check: (body: Type) => Term, scopes = 0, signatureOf?: string): Term {
    const scheme = prune(type);
    if (scheme.kind !== 'forall') return check(type);
    return this.scoped(() => {
      const { rigids, params } = this.open(scheme.vars, scheme.context, signatureOf);
      if (scopes > 0) this.name(rigids);
      this.castsNumbers ||= this.theory().refined === this.level;
      return abstracted(params, this.polymorphic(substitute(scheme.body, rigids), check, scopes - 1));
    });
  }

  /** A use of `actual` where something of type `expected` is needed, which must be no more general. */
  subsume(actual: Typed, expected: Type, at: Position, cause: () => string): Term {
    return this.polymorphic(expected, (body) => {
      const { term, type } = this.instantiate(actual, at, cause);
      this.expect(at, body, type);
      return term;
    });
  }

  /** Lets signatures further in refer to these type variables. */
  name(variables: ReadonlyMap<string, Type>): void {
    for (const [name, type] of variables) this.typeVariables.set(name, type);
  }

  /** Makes `vars` rigid and assumes `context`, until the enclosing `scoped` ends. A pattern gives `outer` variables. */
  open(
    vars: readonly string[],
    context: readonly Predicate[],
    signatureOf?: string,
    outer?: ReadonlyMap<string, Type>,
  ): { rigids: Map<string, Type>; params: string[] } {
    const level = ++this.level;
    const rigids = new Map(outer);
    for (const name of vars)
      rigids.set(name, { kind: 'rigid', name, level, signatureOf, isHidden: !!outer } satisfies Rigid);
    this.givens = { level, here: [], equalities: [], outer: this.givens };
    return {
      rigids,
      params: this.assume(
        context.map((predicate) => substitutePredicate(predicate, rigids)),
        this.givens,
      ),
    };
  }

  /** Adds `context` and its superclasses to `givens`, and names the parameters that will hold its dictionaries. */
  assume(context: readonly Predicate[], givens: Givens): string[] {
    return context.flatMap((predicate) => {
      const param = this.freshName(DICTIONARY);
      for (const given of withSuperclasses(this.env, { predicate, evidence: reference(param) })) {
        if (given.predicate.className !== EQUALITY) givens.here.push(given);
        else {
          givens.equalities.push(given.predicate.types as Equation);
          this.theories = new WeakMap();
        }
      }
      if (!hasDictionary(predicate)) return [];
      this.assumed.set(param, predicate);
      return [param];
    });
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

// Resolves classes statically. Starting from the entry, each overloaded function is cloned for the dictionaries that
// it is called with, and each method of a known instance becomes a direct call. Each binder is given its
// representation, which may depend on the instance. Nothing else is changed.
import { boolType, listType, resultType } from '../core/builtin.ts';
import { alternative, binding, representationsFor } from '../core/representations.ts';
import {
  app,
  type Binding,
  type Case,
  type Definition,
  type Expr,
  global,
  lam,
  type Let,
  letIn,
  prim,
  type Program,
  type Representation,
  string,
  variable,
} from '../core/syntax.ts';
import type { Target } from '../core/target.ts';
import type { Representations } from '../types/representations.ts';
import { knownValues } from '../known.ts';
import { COERCE, DICTIONARY } from '../types/terms.ts';
import {
  describe,
  evaluate,
  keyOf,
  type Known,
  type KnownParams,
  leading,
  paramsOf,
  sizeOf,
  supply,
  visibleArity,
} from './known-dictionaries.ts';
import type { Linked } from './linked.ts';
import { foldLiteral } from './literals.ts';
import { RunTimeDictionaries } from './run-time-dictionaries.ts';

/** Polymorphic recursion calls a function at ever larger types. After this many, dictionaries are passed instead. */
const MOST_GROWTH = 2;
const LONGEST_ALIAS_CHAIN = 50;

/** The primitive that marks the raise of an IO action, and never reaches the machine. */
const IN_ORDER = 'inOrder';

/** A copy of a top-level or local function, for the dictionaries that come first among its arguments. */
interface Clone {
  readonly name: string;
  readonly source: Binding;
  readonly dictionaries: readonly Known[];
  /** The clone whose body first asked for this one. */
  readonly caller?: Clone;
}

/** The clones asked for so far, of the top-level functions or of those of one `let`, by source and dictionaries. */
type Clones = Map<string, Clone>;

interface Scope {
  readonly params: KnownParams;
  readonly overloaded: ReadonlyMap<string, { readonly source: Binding; readonly clones: Clones }>;
  readonly within?: Clone;
  /** Of the module that the code is from. */
  readonly representations?: Representations;
}

const outermost: Scope = { params: new Map(), overloaded: new Map() };

export class Specialiser {
  private readonly clones: Clones = new Map();
  private readonly names = new Set<string>();
  private readonly constructors = new Set<string>();
  private readonly runTime: RunTimeDictionaries;

  constructor(
    private readonly linked: Linked,
    private readonly target: Target,
    private readonly guardRaises: boolean,
  ) {
    this.runTime = new RunTimeDictionaries(linked);
  }

  program(entry: Definition): Program {
    this.request(this.clones, entry, [], outermost);
    const definitions: Definition[] = [];
    // A Map's iterator also visits what is added on the way, as long as it is not run to its end.
    const pending = this.clones.values();
    do {
      while (definitions.length < this.clones.size) {
        const clone = pending.next().value!;
        const scope = { ...outermost, representations: this.linked.representations.get(clone.source.name) };
        definitions.push({ ...this.instantiate(clone, scope), origin: (clone.source as Definition).origin });
      }
    } while (this.runTime.fill((field) => this.expr(field, outermost)));

    const used = [...this.constructors].map((name) => this.linked.typeOfConstructor(name));
    const types = new Map([boolType, listType, resultType, ...used].map((type) => [type.name, type]));
    const dictionaries = this.runTime.finish();
    return {
      entry: entry.name,
      untyped: this.linked.mayCastNumbers,
      refinesTypes: used.some(({ refines }) => refines),
      types: [...types.values(), ...dictionaries.types],
      definitions: [...definitions, ...dictionaries.definitions],
    };
  }

  private instantiate(clone: Clone, outer: Scope): Binding {
    const { body, params } = supply(clone.source.value, clone.dictionaries, outer.params);
    return { name: clone.name, value: this.expr(body, { ...outer, params, within: clone }) };
  }

  private representation(name: string, { representations, params }: Scope): Representation | undefined {
    const dictionary = params.get(representations?.overloaded.get(name) ?? '');
    return dictionary ? this.linked.representationAt(dictionary.instance) : representations?.known.get(name);
  }

  private expr(expr: Expr, scope: Scope): Expr {
    switch (expr.kind) {
      case 'lit':
        return expr;
      case 'app': {
        const typeOf = (dictionary: Expr): string | undefined =>
          evaluate(this.linked, dictionary, scope.params)?.instance.typeName;
        const literal = foldLiteral(expr, typeOf, this.target);
        return literal ? this.expr(literal, scope) : this.call(expr.fn, expr.args, scope);
      }
      case 'let':
        return this.let(expr, scope);
      case 'lam': {
        const representations = representationsFor(expr.params, (name) => this.representation(name, scope));
        return lam(expr.params, this.expr(expr.body, scope), { representations });
      }
      case 'case':
        return this.case(expr, scope);
      default:
        return this.call(expr, [], scope);
    }
  }

  private case(expr: Case, scope: Scope): Expr {
    this.constructors.add(expr.alts[0]!.con);
    const scrutinee = this.expr(expr.scrutinee, scope);
    const alts = expr.alts.map(({ con, vars, body }) => {
      const representations = representationsFor(vars, (name) => this.representation(name, scope));
      return alternative(con, vars, this.expr(body, scope), representations);
    });
    return { kind: 'case', scrutinee, alts, ...(expr.fallback && { fallback: this.expr(expr.fallback, scope) }) };
  }

  private call(fn: Expr, args: readonly Expr[], scope: Scope): Expr {
    if (fn.kind === 'app') return this.call(fn.fn, [...fn.args, ...args], scope);
    const dictionaries = leading(this.linked, args, scope.params);
    const head = this.head(fn, dictionaries, scope);
    const rest = args.slice(dictionaries.length).map((arg) => this.expr(arg, scope));
    if (head.kind !== 'prim' || (head.name !== COERCE && head.name !== IN_ORDER)) return app(head, rest);
    const mark = (value: Expr): Expr => (head.name === IN_ORDER && this.guardRaises ? raisedAgain(value) : value);
    return rest.length > 0 ? app(mark(rest[0]!), rest.slice(1)) : lam(['x'], mark(variable('x')));
  }

  /** `fn` applied to `dictionaries`. */
  private head(fn: Expr, dictionaries: readonly Known[], scope: Scope, aliases = 0): Expr {
    if (fn.kind === 'global') return this.global(fn.name, dictionaries, scope, aliases);
    if (fn.kind === 'con') this.constructors.add(fn.name);
    if (fn.kind === 'con' || fn.kind === 'prim') return this.passing(fn, dictionaries);
    if (fn.kind === 'lam' && dictionaries.length > 0 && dictionaries.length <= visibleArity(fn)) {
      const { body, params } = supply(fn, dictionaries, scope.params);
      return this.expr(body, { ...scope, params });
    }
    if (fn.kind !== 'var') return this.passing(this.expr(fn, scope), dictionaries);

    const known = scope.params.get(fn.name);
    const local = scope.overloaded.get(fn.name);
    if (local) return this.cloned(variable, local.clones, local.source, dictionaries, scope);
    return known ? this.runTime.build(known) : this.passing(fn, dictionaries);
  }

  private global(name: string, dictionaries: readonly Known[], scope: Scope, aliases: number): Expr {
    const selector = this.linked.selectors.get(name);
    const [first, ...others] = dictionaries;
    if (selector && !first) return this.runTime.selector(name);
    if (selector && first) {
      // A constraint can be of another class in each branch of a GADT, so this branch is not taken.
      if (first.instance.className !== selector.layout.name)
        return this.expr(app(global(knownValues.patternMatchFail), [string('an impossible branch')]), scope);
      const field = first.instance.fields[selector.index]!;
      if (selector.index < selector.layout.superclasses)
        return this.runTime.build(evaluate(this.linked, field, paramsOf(first))!);
      const method = this.asAlias(field, paramsOf(first))!;
      return this.head(method.fn, [...method.dictionaries, ...others], scope, aliases + 1);
    }

    const definition = this.linked.definitions.get(name);
    if (!definition) {
      const instance = this.linked.dictionary(name);
      if (!instance) throw new Error(`${name} is needed, but no module that is imported defines it`);
      return this.passing(this.runTime.builder(instance), dictionaries);
    }
    if (
      this.linked.transparent.has(name) &&
      aliases < LONGEST_ALIAS_CHAIN &&
      dictionaries.length <= visibleArity(definition.value)
    ) {
      const { body, params } = supply(definition.value, dictionaries);
      const alias = this.asAlias(body, params);
      if (alias) return this.head(alias.fn, alias.dictionaries, scope, aliases + 1);
    }
    return this.cloned(global, this.clones, definition, dictionaries, scope);
  }

  /** The parts of an expression that is only a name applied to known dictionaries, perhaps at another type. */
  private asAlias(expr: Expr, params: KnownParams): { fn: Expr; dictionaries: Known[] } | undefined {
    const [fn, args] = expr.kind === 'app' ? [expr.fn, expr.args] : [expr, []];
    if (fn.kind !== 'global' && fn.kind !== 'prim' && fn.kind !== 'con') return undefined;
    const named = fn.kind === 'global' ? this.linked.definitions.get(fn.name)?.value : fn;
    if (named?.kind === 'prim' && named.name === COERCE && args.length === 1) return this.asAlias(args[0]!, params);
    const dictionaries = leading(this.linked, args, params);
    return dictionaries.length === args.length ? { fn, dictionaries } : undefined;
  }

  private passing(fn: Expr, dictionaries: readonly Known[]): Expr {
    return app(
      fn,
      dictionaries.map((known) => this.runTime.build(known)),
    );
  }

  private cloned(
    refer: (name: string) => Expr,
    clones: Clones,
    source: Binding,
    dictionaries: readonly Known[],
    scope: Scope,
  ): Expr {
    const canClone =
      dictionaries.length <= visibleArity(source.value) && !isGrowing(source, dictionaries, scope.within);
    if (canClone) return refer(this.request(clones, source, dictionaries, scope));
    return this.passing(refer(this.request(clones, source, [], scope)), dictionaries);
  }

  private request(clones: Clones, source: Binding, dictionaries: readonly Known[], { within }: Scope): string {
    const key = `${source.name} ${keyOf(dictionaries)}`;
    const known = clones.get(key);
    if (known) return known.name;
    let name = source.name + describe(dictionaries);
    while (dictionaries.length > 0 && this.names.has(name)) name += "'";
    this.names.add(name);
    clones.set(key, { name, source, dictionaries, caller: within });
    return name;
  }

  private let({ bindings, body, recursive }: Let, outer: Scope): Expr {
    const clones: Clones = new Map();
    const sources = bindings.filter(isOverloaded);
    const overloaded =
      sources.length === 0
        ? outer.overloaded
        : new Map([...outer.overloaded, ...sources.map((source) => [source.name, { source, clones }] as const)]);
    const scope = { ...outer, overloaded };
    const plain = bindings
      .filter((one) => !isOverloaded(one))
      .map(({ name, value }) => binding(name, this.expr(value, scope), this.representation(name, scope)));
    const inner = this.expr(body, scope);
    // A Map's iterator also visits the clones that are asked for on the way.
    for (const clone of clones.values()) plain.push(this.instantiate(clone, scope));
    return letIn(plain, inner, recursive);
  }
}

/** Means the same as `failing`, but no optimiser can tell that it never returns. */
function raisedAgain(failing: Expr): Expr {
  return app(prim('catch'), [failing, prim('raise'), prim('raiseFault')]);
}

function isOverloaded({ value }: Binding): boolean {
  return value.kind === 'lam' && value.params[0]!.startsWith(`${DICTIONARY}_`);
}

function isGrowing(source: Binding, dictionaries: readonly Known[], within: Clone | undefined): boolean {
  const size = sizeOf(dictionaries);
  if (size === dictionaries.length) return false;
  let smaller = 0;
  for (let clone = within; clone; clone = clone.caller) {
    if (clone.source === source && sizeOf(clone.dictionaries) < size) smaller++;
  }
  return smaller >= MOST_GROWTH;
}

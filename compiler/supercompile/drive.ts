// The supercompile function of Supero's Figure 4.
import { NameSupply } from '../core/names.ts';
import { app, type Definition, type Expr, global, int, lam, variable } from '../core/syntax.ts';
import { children, globalsOf } from '../core/traverse.ts';
import { Account, type Limits } from './budget.ts';
import { Embedding, type Skeleton } from './embedding.ts';
import { type Focused, focusOn } from './focus.ts';
import { bowtie, type Generalised, msg } from './generalise.ts';
import type { SupercompileMode } from './modes.ts';
import { Renaming } from './renaming.ts';
import { Simplifier } from './simplify.ts';
import type { Source, SourceFunction } from './source.ts';
import { type Part, type Split, splitAtFocus, splitSpine, withLets } from './split.ts';
import { argsOf, bindOne, headOf, sizeOf, type Variables } from './terms.ts';
import { Unfolder, type Unfolding } from './unfold.ts';

/** The paper's ρ: the terms that were unfolded on the way here, latest first. */
interface History {
  readonly term: Expr;
  readonly skeleton: Skeleton;
  readonly earlier?: History;
}

interface Path {
  readonly history?: History;
  readonly account: Account;
}

/** A residual function that has a name, and has yet to be given a body. */
interface Promised extends Path {
  readonly name: string;
  readonly params: readonly string[];
  readonly term: Expr;
}

export class Driver {
  steps = 0;
  readonly accounts = new Map<SourceFunction, Account>();
  private readonly total: Account;
  private readonly seen = new Map<string, string>();
  private readonly promised: (Promised | undefined)[] = [];
  private readonly roots = new Set<string>();
  private readonly names: NameSupply;
  private readonly renaming = new Renaming();
  private readonly embedding = new Embedding();
  private readonly simplifier: Simplifier;
  private readonly unfolder: Unfolder;

  constructor(
    private readonly source: Source,
    private readonly variables: Variables,
    private readonly mode: Exclude<SupercompileMode, 'off'>,
    private readonly limits: Limits,
  ) {
    this.total = new Account('', limits.total);
    this.names = new NameSupply(source.functions.keys());
    this.simplifier = new Simplifier(source, variables, mode !== 'none');
    this.unfolder = new Unfolder(source, variables, this.simplifier);
  }

  /** The residual program. Functions are driven in the order in which they are named, so the budget is spread evenly. */
  supercompile(entry: string): Definition[] {
    const definitions: Definition[] = [];
    this.keep(entry);
    for (let i = 0; i < this.promised.length; i++) {
      const { name, params, term, ...path } = this.promised[i]!;
      this.promised[i] = undefined;
      const body = this.drive(term, path);
      for (const used of globalsOf(body)) this.keep(used);
      definitions.push({ name, origin: path.account.origin, value: lam(params, body) });
    }
    return definitions;
  }

  /** A source function that the residual program still calls is supercompiled on its own, under its own name. */
  private keep(name: string): void {
    const fn = this.source.functions.get(name);
    if (!fn || this.roots.has(name)) return;
    this.roots.add(name);
    const history = this.remember(app(global(name), fn.params.map(variable)));
    this.promised.push({
      name,
      params: fn.params,
      term: this.simplifier.simplify(fn.body),
      history,
      account: this.accountOf(fn),
    });
  }

  private accountOf(fn: SourceFunction): Account {
    if (!this.accounts.has(fn)) this.accounts.set(fn, new Account(fn.origin, this.limits.each, this.total));
    return this.accounts.get(fn)!;
  }

  /** A call of the residual function for `term`, which is named now unless a renaming of it has been. */
  private tie(term: Expr, path: Path): Expr {
    const { key, free } = this.renaming.canonical(term);
    let name = this.seen.get(key);
    if (name === undefined) {
      name = this.names.fresh(`${path.account.origin}/h`);
      this.seen.set(key, name);
      // Without a parameter it would be a constant, whose value the machine would keep.
      this.promised.push({ name, params: free.length > 0 ? free : [this.variables.fresh('unused')], term, ...path });
    }
    return app(global(name), free.length > 0 ? free.map(variable) : [int(0)]);
  }

  private drive(term: Expr, path: Path): Expr {
    const size = sizeOf(term);
    if (!path.account.spend(size, 0)) return term;
    this.steps++;
    const focused = focusOn(term);
    const unfoldings = this.mode === 'none' || size > this.limits.termSize ? undefined : this.unfolder.unfolds(focused);
    const first = unfoldings?.next();
    if (!first || first.done) return this.join(this.split(focused, path), path);

    const generalised = this.terminate(term, path);
    if (generalised) return generalised;
    const history = this.remember(term, path.history);
    const { term: next, inlined } = this.choose(first.value, unfoldings!, history);
    // The one caller of a function does not pay for it, or `main` would pay for the whole program.
    const account = inlined?.callers === 1 ? this.accountOf(inlined) : path.account;
    account.spend(0, Math.max(0, sizeOf(next) - size));
    return this.tie(next, { history, account });
  }

  private remember(term: Expr, earlier?: History): History {
    return { term, skeleton: this.embedding.skeleton(term), earlier };
  }

  /** The first unfolding that does not terminate, or else the first (§3.2). */
  private choose(first: Unfolding, others: Iterable<Unfolding>, history: History): Unfolding {
    if (!this.embedded(first.term, history)) return first;
    for (const other of others) if (!this.embedded(other.term, history)) return other;
    return first;
  }

  /** An earlier term that is embedded in `term`: the latest that couples with it, if any does. */
  private embedded(term: Expr, history: History | undefined): Expr | undefined {
    const skeleton = this.embedding.skeleton(term);
    let diving: Expr | undefined;
    for (let entry = history; entry; entry = entry.earlier) {
      if (!this.embedding.embeds(entry.skeleton, skeleton)) continue;
      if (!this.embedding.couples(entry.skeleton, skeleton)) diving ??= entry.term;
      // One that differs only in which variables are the same has finitely many successors.
      else if (entry.skeleton !== skeleton || msg(entry.term, term, this.variables)?.bindings.length !== 0)
        return entry.term;
    }
    return diving;
  }

  /** The residual code for a term that has met the termination criterion, if it has. */
  private terminate(term: Expr, path: Path): Expr | undefined {
    const earlier = this.embedded(term, path.history);
    if (!earlier) return undefined;
    const generalised = this.generalise(earlier, term, path);
    if (!generalised || generalised.general === term) return this.join(splitSpine(term), path);
    const body = this.residual({ term: generalised.general, place: 'once' }, path);
    return generalised.bindings.reduceRight(
      (inner, { name, value }) => bindOne(name, this.residual({ term: value, place: 'once' }, path), inner),
      body,
    );
  }

  private generalise(earlier: Expr, term: Expr, path: Path): Generalised | undefined {
    if (this.mode === 'msg') return msg(earlier, term, this.variables);
    return this.mode === 'supero'
      ? bowtie(earlier, term, this.variables, this.embedding, (part) => this.tie(part, path))
      : undefined;
  }

  private split(focused: Focused, path: Path): Split {
    const specialised = focused.frames.length === 0 ? this.splitFunction(focused.focus, path) : undefined;
    const mayCopy = (nodes: number): boolean =>
      nodes <= Number(process.env.COPY ?? 400) && path.account.spend(0, nodes);
    return withLets(focused.lets, specialised ?? splitAtFocus(focused, this.source, mayCopy));
  }

  /** A partial application with a known argument is a lambda, whose body is supercompiled. Its work stays outside. */
  private splitFunction(expr: Expr, path: Path): Split | undefined {
    const head = headOf(expr);
    const fn = head.kind === 'global' && this.mode !== 'none' ? this.source.functions.get(head.name) : undefined;
    const missing = this.source.missing(expr);
    if (!fn || missing <= 0) return undefined;
    const work: { name: string; term: Expr }[] = [];
    const withoutWork = (arg: Expr): Expr => {
      if (this.source.isAtom(arg)) return arg;
      if (this.source.isValue(arg)) return app(headOf(arg), argsOf(arg).map(withoutWork));
      work.push({ name: this.variables.fresh('shared'), term: arg });
      return variable(work.at(-1)!.name);
    };
    const args = argsOf(expr).map(withoutWork);
    if (!this.unfolder.hasKnownArgument(fn, args)) return undefined;

    // The new parameters occur last, so they are the last of the residual function's too.
    const params = fn.params.slice(-missing).map((name) => variable(this.variables.fresh(name)));
    const call = this.tie(app(head, [...args, ...params]), path);
    const partial = app(headOf(call), argsOf(call).slice(0, -missing));
    return {
      parts: work.map(({ term }) => ({ term, place: 'once' })),
      join: (parts) => work.reduceRight((inner, { name }, i) => bindOne(name, parts[i]!, inner), partial),
    };
  }

  private join({ parts, join }: Split, path: Path): Expr {
    return join(parts.map((part) => this.residual(part, path)));
  }

  private residual({ term, facts }: Part, path: Path): Expr {
    if (this.isInert(term)) return term;
    const simplified = this.simplifier.simplify(term, facts);
    return this.isInert(simplified) ? simplified : this.tie(simplified, path);
  }

  /** Whether it is built only of variables, literals, constructors and primitives, and so is as simple as it can be. */
  private isInert(expr: Expr): boolean {
    if (expr.kind === 'global') return !this.source.asCall(expr);
    if (expr.kind !== 'app') return expr.kind !== 'let' && expr.kind !== 'case';
    const { fn, args } = expr;
    if (fn.kind === 'global' && this.source.functions.has(fn.name)) return false;
    return (
      (fn.kind !== 'prim' || args.some((arg) => arg.kind !== 'lit')) &&
      children(expr).every((part) => this.isInert(part))
    );
  }
}

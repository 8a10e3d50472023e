// The supercompile function of Supero's Figure 4.
import { representationsIn } from '../core/representations.ts';
import { app, type Definition, type Expr, global, lam, type Marked, variable } from '../core/syntax.ts';
import { children } from '../core/traverse.ts';
import { Simplifier } from '../optimise/simplify.ts';
import type { Source, SourceFunction } from '../optimise/source.ts';
import { argsOf, bindOne, headOf, sizeOf } from '../optimise/terms.ts';
import type { Variables } from '../optimise/variables.ts';
import { Account, type Limits, Purse } from './budget.ts';
import { Embedding } from './embedding.ts';
import { type Focused, focusOn } from './focus.ts';
import { bowtie, type Generalised, msg } from './generalise.ts';
import type { History, Path, Task } from './history.ts';
import type { SupercompileMode } from './modes.ts';
import { Residual } from './residual.ts';
import { type Part, type Split, splitAtFocus, splitSpine, withLets } from './split.ts';
import { isSmall, Unfolder, type Unfolding } from './unfold.ts';

/** A loop with more variables than this would need functions of more than the machine's eight parameters. */
const MOST_FREE_VARIABLES = 6;

/** The most nodes of context that one case may copy into its branches. */
const LARGEST_CONTEXT = { bold: 150, frugal: 60 };

export class Driver {
  steps = 0;
  readonly accounts = new Map<SourceFunction, Account>();
  private readonly total: Purse;
  private readonly program: Residual;
  private readonly embedding = new Embedding();
  private readonly simplifier: Simplifier;
  private readonly unfolder: Unfolder;

  constructor(
    private readonly source: Source,
    private readonly variables: Variables,
    private readonly mode: Exclude<SupercompileMode, 'off'>,
    private readonly limits: Limits,
  ) {
    this.total = new Purse(limits.total);
    this.program = new Residual(source, (name) => this.start(source.functions.get(name)!));
    this.simplifier = new Simplifier(source, variables, mode !== 'none');
    this.unfolder = new Unfolder(source, variables, this.simplifier);
  }

  supercompile(entry: string): Definition[] {
    return this.program.complete(entry, (task) => this.drive(this.withScope(task)));
  }

  private start(fn: SourceFunction): Task {
    const { name, params, representations, body } = fn;
    const call = app(global(name), params.map(variable));
    const history = { term: call, skeleton: this.embedding.skeleton(call) };
    const term = this.simplifier.simplify(body);
    return { name, params, representations, term, history, account: this.charge(fn, history) };
  }

  /** Any variable of the task's term can come to be free in a part of it. */
  private withScope(task: Task): Task {
    if (!this.source.refinesTypes) return task;
    return { ...task, represented: representationsIn(lam(task.params, task.term, task)) };
  }

  /** The account of `fn`, which is to pay for what is driven from the latest term of `history`. */
  private charge(fn: SourceFunction, history: History): Account {
    if (!this.accounts.has(fn)) this.accounts.set(fn, new Account(fn, 'bold', this.limits.each, this.total));
    const account = this.accounts.get(fn)!;
    account.entries.push(history);
    return account;
  }

  /** Code that is half fused is often slower than the source, so all that the account paid for is driven again. */
  private startAgain({ fn, entries }: Account): void {
    this.accounts.set(fn, new Account(fn, 'frugal', this.limits.each, this.total));
    for (const entry of entries.filter(({ abandoned }) => !abandoned)) {
      entry.abandoned = true;
      this.program.schedule(entry.task ?? this.start(fn));
    }
  }

  private drive(task: Task): Expr {
    const { term, params } = task;
    const size = sizeOf(term);
    if (!task.account.spend(size, 0)) {
      if (task.account.strategy === 'bold' && this.accounts.get(task.account.fn) === task.account && this.total.isOpen)
        this.startAgain(task.account);
      return term;
    }
    this.steps++;
    const focused = focusOn(term);
    const mayFuse = task.account.strategy === 'bold' && params.length <= MOST_FREE_VARIABLES;
    const unfoldings =
      this.mode === 'none' || size > this.limits.termSize ? undefined : this.unfolder.unfolds(focused, mayFuse);
    const first = unfoldings?.next();
    if (!first || first.done) return this.join(this.split(focused, task), task);

    const skeleton = this.embedding.skeleton(term);
    const earlier = this.embedded(term, task.history, skeleton);
    if (earlier) return this.terminate(task, earlier);
    const history = { term, skeleton, task, earlier: task.history };
    const { term: next, inlined } = this.choose(first.value, unfoldings!, history);
    // The one caller of a large function does not pay for it, or `main` would pay for the whole program.
    const account =
      inlined?.callers === 1 && !isSmall(inlined) && inlined !== task.account.fn
        ? this.charge(inlined, history)
        : task.account;
    account.spend(0, Math.max(0, sizeOf(next) - size));
    return this.program.tie(next, { history, account, represented: task.represented });
  }

  /** The first unfolding that does not terminate, or else the first (§3.2). */
  private choose(first: Unfolding, others: Iterable<Unfolding>, history: History): Unfolding {
    let firstTerminates: boolean | undefined;
    for (const other of others) {
      if (!(firstTerminates ??= this.embedded(first.term, history) !== undefined)) break;
      if (!this.embedded(other.term, history)) return other;
    }
    return first;
  }

  /** An earlier term that is embedded in `term`: the latest that couples with it, if any does. */
  private embedded(
    term: Expr,
    history: History | undefined,
    skeleton = this.embedding.skeleton(term),
  ): Expr | undefined {
    let diving: Expr | undefined;
    for (let entry = history; entry; entry = entry.earlier) {
      if (!this.embedding.embeds(entry.skeleton, skeleton)) continue;
      // A term that differs only in which of its variables are the same has finitely many others like it.
      const isLike = entry.skeleton === skeleton && msg(entry.term, term, this.variables)?.bindings.length === 0;
      if (!this.embedding.couples(entry.skeleton, skeleton)) diving ??= entry.term;
      else if (!isLike) return entry.term;
    }
    return diving;
  }

  /** The residual code for a term that has met the termination criterion. */
  private terminate(task: Task, earlier: Expr): Expr {
    const generalised = this.generalise(earlier, task);
    if (!generalised || generalised.general === task.term) return this.join(splitSpine(task.term), task);
    return this.letBound(generalised, task);
  }

  private generalise(earlier: Expr, task: Task): Generalised | undefined {
    const { term } = task;
    if (this.mode === 'msg') return msg(earlier, term, this.variables);
    if (this.mode !== 'supero') return undefined;
    return bowtie(earlier, term, this.variables, this.embedding, (part) => this.program.tie(part, task));
  }

  private letBound({ bindings, general }: Generalised, path: Path): Expr {
    const residual = (term: Expr): Expr => this.residual({ term, place: 'once' }, path);
    return bindings.reduceRight((inner, { name, value }) => bindOne(name, residual(value), inner), residual(general));
  }

  private split(focused: Focused, path: Path): Split {
    const specialised = focused.frames.length === 0 ? this.splitFunction(focused.focus, path) : undefined;
    const mayCopy = (nodes: number): boolean =>
      nodes <= LARGEST_CONTEXT[path.account.strategy] && path.account.spend(0, nodes);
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
      if (this.source.isValue(arg)) return app(headOf(arg), argsOf(arg).map(withoutWork), arg as Marked);
      work.push({ name: this.variables.fresh('shared'), term: arg });
      return variable(work.at(-1)!.name);
    };
    const args = argsOf(expr).map(withoutWork);
    if (!this.unfolder.hasKnownArgument(fn, args, path.account.strategy === 'bold')) return undefined;

    // The new parameters occur last, so they are the last of the residual function's too.
    const params = fn.params.slice(-missing).map((name) => variable(this.variables.fresh(name)));
    const call = this.program.tie(app(head, [...args, ...params], expr as Marked), path);
    const partial = app(headOf(call), argsOf(call).slice(0, -missing), expr as Marked);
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
    return this.isInert(simplified) ? simplified : this.program.tie(simplified, path);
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

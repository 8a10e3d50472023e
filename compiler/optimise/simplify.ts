// The simplification rules of Supero's Figure 5. Those that copy a context into the branches of a case are in
// supercompile/split.ts, where each branch becomes a term of its own, so that no term grows exponentially.
import { NIL } from '../core/builtin.ts';
import { prune } from '../core/prune.ts';
import { representationOf } from '../core/representations.ts';
import { asFunction, isNumber } from '../core/shapes.ts';
import { app, con, lam, variable } from '../core/syntax.ts';
import type { App, Binding, Case, Expr, Let, Marked, Pass } from '../core/syntax.ts';
import type { Target } from '../core/target.ts';
import { mapDefinitions, rebuild } from '../core/traverse.ts';
import { primitiveNamed } from '../primitives/primitives.ts';
import { compute } from './arithmetic.ts';
import { LARGEST_COPY, Source } from './source.ts';
import { argsOf, bindOne, fails, headOf, isSeq, isSeqPrimitive, occurrences, selectedFrom, sizeOf } from './terms.ts';
import { Variables } from './variables.ts';

const MOST_PASSES = 6;

/** Simplifies the body of each supercombinator. It inlines nothing. */
export function simplify(target: Target): Pass {
  return {
    name: 'simplify',
    run(program) {
      const variables = Variables.beyond(program);
      const simplifier = new Simplifier(new Source(program, target), variables, false);
      const simplified = mapDefinitions(program, (value) => {
        const shape = asFunction(value);
        return lam(shape.params, simplifier.simplify(variables.copy(shape.body)), shape);
      });
      return prune(simplified);
    },
  };
}

/** The values that variables are known to have, from the cases around a term. */
export type Facts = ReadonlyMap<string, Expr>;

export class Simplifier {
  private uses = new Map<string, number>();
  private readonly replaced = new Map<string, Expr>();
  private known = new Map<string, Expr>();

  /** `specialising` also writes a known value into each call that inspects it, for a later unfolding to use. */
  constructor(
    private readonly source: Source,
    private readonly variables: Variables,
    private readonly specialising: boolean,
  ) {}

  simplify(term: Expr, facts?: Facts): Expr {
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      this.uses = occurrences(term);
      this.replaced.clear();
      this.known = new Map(facts);
      const next = this.expr(term);
      if (next === term) break;
      term = next;
    }
    return term;
  }

  private expr(expr: Expr): Expr {
    switch (expr.kind) {
      case 'var':
        return this.replaced.get(expr.name) ?? expr;
      case 'lit':
        return expr.literal.kind === 'string' && expr.literal.value.length === 0 ? con(NIL) : expr;
      case 'app':
        return this.apply(
          this.expr(expr.fn),
          expr.args.map((arg) => this.expr(arg)),
          expr,
          expr,
        );
      case 'let':
        return this.let(expr);
      case 'case':
        return this.select(this.expr(expr.scrutinee), expr);
      default:
        return expr;
    }
  }

  private let(expr: Let): Expr {
    if (expr.recursive)
      return rebuild(expr, [...expr.bindings.map(({ value }) => this.expr(value)), this.expr(expr.body)]);
    const [binder] = expr.bindings as [Binding];
    if (!this.uses.has(binder.name)) return this.expr(expr.body);
    return this.bind(binder, this.expr(binder.value), () => this.expr(expr.body), expr);
  }

  /** `let name = value in body`, where `value` is simplified already. */
  private bind(binder: Omit<Binding, 'value'>, value: Expr, body: () => Expr, original?: Let): Expr {
    const { source } = this;
    const { name, representation } = binder;
    const uses = this.uses.get(name) ?? 0;
    const mustStay = source.target.collectsSelectors === true && selectedFrom(value) !== undefined;
    if (uses === 0 || (uses === 1 && !mustStay) || source.isAtom(value)) {
      this.replaced.set(name, value);
      return body();
    }
    if (value.kind === 'let' && source.isValue(innermostBody(value)))
      return { ...value, body: this.bind(binder, value.body, body) };

    if (source.isValue(value)) {
      if (
        !source.isCopyable(value) ||
        (sizeOf(value) > LARGEST_COPY && argsOf(value).some((arg) => !source.isAtom(arg)))
      ) {
        return this.nameArguments(value, (named) => this.bind(binder, named, body));
      }
      if (source.missing(value) > 0 && this.specialising) {
        this.replaced.set(name, value);
        return body();
      }
      this.known.set(name, value);
    }
    return original ? rebuild(original, [value, body()]) : bindOne(name, value, body(), representation);
  }

  /** `C e1 e2` becomes `let v1 = e1; v2 = e2 in C v1 v2`, which can be copied without repeating work. */
  private nameArguments(value: Expr, use: (named: Expr) => Expr): Expr {
    const lets: Binding[] = [];
    const isSmall = sizeOf(value) <= LARGEST_COPY;
    const args = argsOf(value).map((arg) => {
      if (this.source.isAtom(arg) || (isSmall && this.source.isCopyable(arg))) return arg;
      lets.push({ name: this.variables.fresh('v'), value: arg });
      return variable(lets.at(-1)!.name);
    });
    const named = app(headOf(value), args, value as Marked);
    return lets.reduceRight((inner, { name, value: arg }) => bindOne(name, arg, inner), use(named));
  }

  /** What is known of the value of a variable or constant; otherwise `expr` itself. */
  private reveal(expr: Expr): Expr {
    if (expr.kind === 'global' && this.specialising) return this.source.constantValue(expr.name) ?? expr;
    return (expr.kind === 'var' && this.known.get(expr.name)) || expr;
  }

  /** `fn args`, with the mark of `like`. `original` is kept if it is just that. */
  private apply(fn: Expr, args: readonly Expr[], like: Marked, original?: App): Expr {
    if (fn.kind === 'let') return { ...fn, body: this.apply(fn.body, args, like) };
    const head = this.reveal(fn);
    if (head.kind === 'app') return this.apply(head.fn, [...head.args, ...args], head.origin ? head : like);
    const simpler = head.kind === 'prim' ? this.primitive(head, args, like) : undefined;
    if (simpler) return simpler;

    const inspects =
      head.kind === 'global' && this.specialising ? this.source.functions.get(head.name)?.inspects : undefined;
    const revealed = inspects ? args.map((arg, i) => (inspects[i] ? this.reveal(arg) : arg)) : args;
    return original ? rebuild(original, [head, ...revealed]) : app(head, revealed, like);
  }

  private primitive(head: Expr & { kind: 'prim' }, args: readonly Expr[], like: Marked): Expr | undefined {
    if (args.length > 1 && fails(app(head, args))) return app(head, args.slice(0, 1), like);
    if (!isSeqPrimitive(head))
      return compute(
        head.name,
        args.map((arg) => (arg.kind === 'global' ? this.reveal(arg) : arg)),
        this.source.target,
      );
    if (args.length < 2) return undefined;

    const [first, second, ...more] = args as [Expr, Expr, ...Expr[]];
    const rest = more.length > 0 ? this.apply(second, more, like) : second;
    if (
      this.source.isValue(this.reveal(innermostBody(first))) ||
      (first.kind === 'var' && firstDemand(rest) === first.name)
    )
      return rest;
    return more.length > 0 ? app(head, [first, rest], like) : undefined;
  }

  /** The case `expr`, whose scrutinee has been simplified to `scrutinee`. */
  private select(scrutinee: Expr, expr: Case): Expr {
    if (scrutinee.kind === 'let') return { ...scrutinee, body: this.select(scrutinee.body, expr) };
    if (isSeq(scrutinee))
      return app(scrutinee.fn, [scrutinee.args[0]!, this.select(scrutinee.args[1]!, expr)], scrutinee);
    if (fails(scrutinee)) return scrutinee;
    if (scrutinee.kind === 'case' && scrutinee.alts.length === 1 && !scrutinee.fallback) {
      const only = scrutinee.alts[0]!;
      return { ...scrutinee, alts: [{ ...only, body: this.select(only.body, expr) }] };
    }

    const value = this.reveal(scrutinee);
    const head = headOf(value);
    // Where a `cast` or the match of a GADT cannot succeed, a value of another type can meet the case. That code is never run.
    const alt = head.kind === 'con' ? expr.alts.find(({ con: name }) => name === head.name) : undefined;
    if (head.kind === 'con' && !alt && expr.fallback) return this.expr(expr.fallback);
    if (alt && alt.vars.length <= argsOf(value).length) {
      const fields = (i: number): Expr => {
        const name = alt.vars[i];
        if (name === undefined) return this.expr(alt.body);
        const binder = { name, representation: representationOf(alt, name) };
        return this.bind(binder, argsOf(value)[i]!, () => fields(i + 1));
      };
      return fields(0);
    }

    const subject = scrutinee.kind === 'var' ? scrutinee.name : '';
    const bodies = expr.alts.map(({ con: name, vars, body }) => {
      this.known.set(subject, app(con(name), vars.map(variable), expr));
      return this.expr(body);
    });
    this.known.delete(subject);
    return rebuild(expr, expr.fallback ? [scrutinee, ...bodies, this.expr(expr.fallback)] : [scrutinee, ...bodies]);
  }
}

function innermostBody(expr: Expr): Expr {
  return expr.kind === 'let' ? innermostBody(expr.body) : expr;
}

/** The variable that evaluating `expr` starts by evaluating. The machine takes a primitive's operands from the right. */
function firstDemand(expr: Expr): string | undefined {
  if (expr.kind === 'var') return expr.name;
  if (expr.kind === 'let') return firstDemand(expr.body);
  if (expr.kind === 'case') return firstDemand(expr.scrutinee);
  if (expr.kind !== 'app') return undefined;
  if (isSeq(expr)) return firstDemand(expr.args[0]!);
  if (expr.fn.kind !== 'prim') return firstDemand(expr.fn);
  const primitive = primitiveNamed(expr.fn.name);
  const operand =
    primitive?.kind === 'arithmetic' &&
    primitive.arity === expr.args.length &&
    expr.args.findLast((arg) => !isNumber(arg));
  return operand ? firstDemand(operand) : undefined;
}

// Strictness analysis, and which variables hold numbers, for a program of supercombinators that still has its cases.
import { RESULT } from '../core/builtin.ts';
import { stronglyConnected } from '../core/graph.ts';
import { representationsIn } from '../core/representations.ts';
import { asFunction, type FunctionShape } from '../core/shapes.ts';
import { type App, type Expr, lam, type Program } from '../core/syntax.ts';
import { children, globalsOf, subexpressions } from '../core/traverse.ts';
import { INT_SEQ, primitiveNamed } from '../primitives/primitives.ts';

export interface Summary extends FunctionShape {
  readonly recursive: boolean;
  /** For each parameter, whether every call that has a value evaluates it. */
  strict: readonly boolean[];
  /** Its variables, parameters among them, that are sure to hold numbers and that it computes with. */
  numbers: ReadonlySet<string>;
}

const NONE: ReadonlySet<string> = new Set();

export function isArithmetic(expr: Expr): expr is App & { fn: { name: string } } {
  const primitive = expr.kind === 'app' && expr.fn.kind === 'prim' ? primitiveNamed(expr.fn.name) : undefined;
  return primitive?.kind === 'arithmetic' && primitive.arity === (expr as App).args.length;
}

export function givesBool(primitive: string): boolean {
  return primitiveNamed(primitive)!.type.endsWith('Bool');
}

/** How many of the arguments, from the first, are evaluated whenever the application is. */
export function demandedArguments({ fn }: App): number {
  if (fn.kind !== 'prim') return 0;
  return fn.name === 'seq' || fn.name === INT_SEQ ? 2 : (primitiveNamed(fn.name)?.evaluated ?? 0);
}

export class Demands {
  readonly functions = new Map<string, Summary>();
  /** Answers can be kept only once every summary is final. */
  private readonly settled?: Map<Expr, ReadonlySet<string>>;
  /**
   * Whether each variable has one type wherever it is in scope. A use as a number then proves what it holds, which covers
   * the variables of polymorphic code that has been inlined, and the binders that a user's pass has made.
   */
  readonly hasFixedTypes: boolean;

  /** The binders of each definition must all differ. */
  constructor({ definitions, untyped, refinesTypes }: Program) {
    this.hasFixedTypes = !untyped && !refinesTypes;
    const values = new Map(definitions.map(({ name, value }) => [name, value]));
    const uses = new Map(definitions.map(({ name, value }) => [name, globalsOf(value)]));
    for (const names of stronglyConnected([...values.keys()], (name) => uses.get(name)!)) {
      const group = names.map((name): Summary => {
        const shape = asFunction(values.get(name)!);
        const recursive = names.length > 1 || uses.get(name)!.has(name);
        return {
          params: shape.params,
          body: shape.body,
          origin: shape.origin,
          representations: shape.representations,
          recursive,
          strict: shape.params.map(() => true),
          numbers: NONE,
        };
      });
      names.forEach((name, i) => this.functions.set(name, group[i]!));
      while (group.map((summary) => this.refine(summary)).includes(true) && group[0]!.recursive);
    }
    this.settled = new Map();
  }

  /** The function that `expr` calls with all its arguments. */
  callee(expr: Expr): Summary | undefined {
    const summary = expr.kind === 'app' && expr.fn.kind === 'global' ? this.functions.get(expr.fn.name) : undefined;
    return summary && (expr as App).args.length >= summary.params.length ? summary : undefined;
  }

  /**
   * The variables that evaluating `expr` is sure to evaluate. A branch that fails demands nothing, so no exception is
   * exchanged for one outside its set, and nothing is demanded from beyond an effect.
   */
  strictIn(expr: Expr): ReadonlySet<string> {
    const strict = this.settled?.get(expr) ?? this.analyse(expr);
    this.settled?.set(expr, strict);
    return strict;
  }

  private analyse(expr: Expr): ReadonlySet<string> {
    switch (expr.kind) {
      case 'var':
        return new Set([expr.name]);
      case 'app': {
        const [strict, demanded] = [this.callee(expr)?.strict, demandedArguments(expr)];
        const parts = [expr.fn, ...expr.args.filter((_, i) => i < demanded || strict?.[i])];
        return new Set(parts.flatMap((part) => [...this.strictIn(part)]));
      }
      case 'let': {
        const inner = this.strictIn(expr.body);
        const forced = expr.bindings.filter(({ name }) => !expr.recursive && inner.has(name));
        return forced.length === 0
          ? inner
          : new Set([...inner, ...forced.flatMap(({ value }) => [...this.strictIn(value)])]);
      }
      case 'case': {
        const [scrutinee, ...branches] = children(expr);
        const sets = expr.alts[0]!.con === RESULT ? [NONE] : branches.map((branch) => this.strictIn(branch));
        return new Set([
          ...this.strictIn(scrutinee!),
          ...[...sets[0]!].filter((name) => sets.every((set) => set.has(name))),
        ]);
      }
      default:
        return NONE;
    }
  }

  private numbersIn(fn: Summary): Set<string> {
    const declared = this.hasFixedTypes ? undefined : representationsIn(lam(fn.params, fn.body, fn));
    const numbers = new Set<string>();
    for (const node of subexpressions(fn.body)) {
      if (node.kind === 'let') {
        for (const { name, value } of node.bindings) {
          if (isArithmetic(value) && !givesBool(value.fn.name)) numbers.add(name);
        }
      }
      if (node.kind !== 'app') continue;
      const callee = this.callee(node);
      const operands = isArithmetic(node)
        ? node.args.length
        : node.fn.kind === 'prim' && node.fn.name === INT_SEQ
          ? 1
          : 0;
      node.args.forEach((arg, i) => {
        const isComputedWith = i < operands || callee?.numbers.has(callee.params[i]!);
        if (arg.kind === 'var' && isComputedWith && (!declared || declared.has(arg.name))) numbers.add(arg.name);
      });
    }
    return numbers;
  }

  private refine(summary: Summary): boolean {
    const demanded = this.strictIn(summary.body);
    const strict = summary.params.map((name) => demanded.has(name));
    const numbers = this.numbersIn(summary);
    const changed = strict.join() !== summary.strict.join() || numbers.size !== summary.numbers.size;
    Object.assign(summary, { strict, numbers });
    return changed;
  }
}

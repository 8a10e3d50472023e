// The program being simplified or supercompiled, and what is known of each of its functions.
import { type ConstructorInfo, constructorsOf } from '../core/constructors.ts';
import { stronglyConnected } from '../core/graph.ts';
import { asFunction, type FunctionShape, isNumber } from '../core/shapes.ts';
import type { Expr, Program } from '../core/syntax.ts';
import type { Target } from '../core/target.ts';
import { globalsOf, mentionCounts, subexpressions } from '../core/traverse.ts';
import { primitiveNamed } from '../primitives/primitives.ts';
import { argsOf, headOf, isSeqPrimitive, resultsOf, sizeOf } from './terms.ts';

export interface SourceFunction extends FunctionShape {
  readonly name: string;
  readonly origin: string;
  recursive: boolean;
  /** The nodes of its body. */
  size: number;
  /** How often the rest of the program mentions it. */
  callers: number;
  /** For each parameter, whether its value is taken apart or called, here or further on. */
  readonly inspects: boolean[];
  /** Whether a call can give a constructor or a function that is in plain sight. */
  produces: boolean;
}

/** A call that has all its arguments, and perhaps more. */
export interface Call {
  readonly fn: SourceFunction;
  readonly args: readonly Expr[];
}

export class Source {
  readonly functions = new Map<string, SourceFunction>();
  readonly constructors: ReadonlyMap<string, ConstructorInfo>;
  readonly refinesTypes: boolean;

  constructor(
    private readonly program: Program,
    readonly target: Target,
  ) {
    this.constructors = constructorsOf(program);
    this.refinesTypes = program.refinesTypes ?? false;
    for (const { name, origin, value } of program.definitions) {
      const { params, body, representations } = asFunction(value);
      const unknown = { recursive: false, size: 0, callers: 0, inspects: params.map(() => false), produces: false };
      this.functions.set(name, { name, origin, params, body, representations, ...unknown });
    }
  }

  /** Works out the rest of each `SourceFunction`, which only driving needs. */
  summarised(): this {
    const uses = new Map([...this.functions].map(([name, { body }]) => [name, globalsOf(body)]));
    const mentions = mentionCounts(this.program, (name, within) => name !== within);
    for (const names of stronglyConnected([...uses.keys()], (name) => uses.get(name)!)) {
      const group = names.map((name) => this.functions.get(name)!);
      for (const fn of group) {
        fn.recursive = names.length > 1 || uses.get(fn.name)!.has(fn.name);
        fn.size = sizeOf(fn.body);
        fn.callers = mentions.get(fn.name) ?? 0;
      }
      while (group.map((fn) => this.learn(fn) && fn.recursive).includes(true));
    }
    return this;
  }

  /** A top-level constant is evaluated once on `large`, so to unfold it would repeat its work. */
  isShared({ params }: SourceFunction): boolean {
    return params.length === 0 && this.target.sharesConstants;
  }

  asCall(expr: Expr): Call | undefined {
    const head = headOf(expr);
    const fn = head.kind === 'global' ? this.functions.get(head.name) : undefined;
    const args = argsOf(expr);
    return fn && args.length >= fn.params.length && !this.isShared(fn) ? { fn, args } : undefined;
  }

  /** How many more arguments a partial application needs; nought or less for anything else. */
  missing(expr: Expr): number {
    const head = headOf(expr);
    const given = argsOf(expr).length;
    if (head.kind === 'con') return this.constructors.get(head.name)!.arity - given;
    if (head.kind === 'global') return (this.functions.get(head.name)?.params.length ?? 0) - given;
    return head.kind === 'prim' ? (isSeqPrimitive(head) ? 2 : (primitiveNamed(head.name)?.arity ?? 0)) - given : 0;
  }

  /** Whether it is in weak head normal form. */
  isValue(expr: Expr): boolean {
    return isNumber(expr) || headOf(expr).kind === 'con' || this.missing(expr) > 0;
  }

  /** Whether it is a name or a number, whose copies share all their work. */
  isAtom(expr: Expr): boolean {
    if (expr.kind === 'global') return !this.asCall(expr);
    return expr.kind === 'var' || expr.kind === 'con' || expr.kind === 'prim' || isNumber(expr);
  }

  /** Whether copies of it repeat no work. */
  isCopyable(expr: Expr): boolean {
    return this.isAtom(expr) || (this.isValue(expr) && argsOf(expr).every((arg) => this.isCopyable(arg)));
  }

  /** The value of a shared constant that is no more than a small constructor or partial application. */
  constantValue(name: string): Expr | undefined {
    const fn = this.functions.get(name);
    const isPlain = fn && this.isShared(fn) && !fn.recursive && fn.size <= LARGEST_COPY;
    return isPlain && this.isValue(fn.body) && this.isCopyable(fn.body) ? fn.body : undefined;
  }

  /** Whether unfolding could show a constructor or a function at its root. */
  yields(expr: Expr): boolean {
    return resultsOf(expr).some((result) => {
      const call = this.asCall(result);
      if (call) return call.fn.produces;
      return result.kind === 'global'
        ? this.isValue(this.constantValue(result.name) ?? result)
        : this.isValue(result) && !isNumber(result);
    });
  }

  /** Brings the summary of `fn` up to date with those of the functions that it calls, and tells whether it changed. */
  private learn(fn: SourceFunction): boolean {
    const before = `${fn.produces}${fn.inspects.join()}`;
    const bound = new Map<string, Expr>();
    const inspect = (expr: Expr): void => {
      for (const result of resultsOf(expr)) {
        const head = headOf(result);
        if (head.kind !== 'var') continue;
        if (fn.params.includes(head.name)) fn.inspects[fn.params.indexOf(head.name)] = true;
        const value = bound.get(head.name);
        if (value && bound.delete(head.name)) inspect(value);
      }
    };

    for (const node of subexpressions(fn.body)) {
      if (node.kind === 'let') for (const { name, value } of node.bindings) bound.set(name, value);
      if (node.kind === 'case') inspect(node.scrutinee);
      if (node.kind !== 'app') continue;
      inspect(node.fn);
      const callee = node.fn.kind === 'global' ? this.functions.get(node.fn.name) : undefined;
      // What an unknown function does with an argument may be known once the function is.
      node.args.forEach((arg, i) => (callee ? callee.inspects[i] : node.fn.kind === 'var') && inspect(arg));
    }
    fn.produces = this.yields(fn.body);
    return before !== `${fn.produces}${fn.inspects.join()}`;
  }
}

/** The most nodes in a value that is copied to where it is used. */
export const LARGEST_COPY = 40;

// Numbers by value. A primitive takes 13 cycles on Wide when both operands are pointers, and 3 when both are known to be
// numbers. The swap rule can pass a number to any function, as it does to a primitive (Reduceron §2.3): `e f` evaluates
// `e` and calls `f` with the number. Supero leaves this step to GHC's strictness analyser (Supero §6).
import { INT_SEQ } from '../../../../compiler/primitives/primitives.ts';
import type { Profile } from '../../isa/variants.ts';
import { MAX_APPLICATION, MAX_ARITY } from '../../isa/word.ts';
import { isNumber } from '../../../../compiler/core/shapes.ts';
import { boolType } from '../../../../compiler/core/builtin.ts';
import { type ConstructorInfo, constructorsOf } from '../../../../compiler/core/constructors.ts';
import {
  type App,
  app,
  type Case,
  type Expr,
  lam,
  type Let,
  type Pass,
  prim,
  variable,
} from '../../../../compiler/core/syntax.ts';
import { originOf } from '../../../../compiler/core/origins.ts';
import { renameApart } from '../../../../compiler/core/substitute.ts';
import { mapChildren, subexpressions } from '../../../../compiler/core/traverse.ts';
import { EVALUATED } from '../order-primitives.ts';
import { freeIn, freeInBranches } from './closures.ts';
import { Demands, isArithmetic, type Summary } from '../../../../compiler/optimise/demands.ts';

/** The primitive that does the same with its operands exchanged. */
const MIRRORS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(
    ['intEq', 'intNe', 'intAdd', 'intMul', 'intAnd', 'intOr', 'intXor', 'doubleAdd', 'doubleMul'].map((name) => [
      name,
      name,
    ]),
  ),
  ...Object.fromEntries(
    ['int', 'double'].flatMap((type) =>
      [
        ['Lt', 'Gt'],
        ['Gt', 'Lt'],
        ['Le', 'Ge'],
        ['Ge', 'Le'],
      ].map(([from, to]) => [type + from, type + to]),
    ),
  ),
};
const IFL2007_MIRRORS = new Set(['intEq', 'intNe', 'intAdd']);

/** On `large` these cannot fail, and cost less than the thunk that would put them off. */
const CHEAP = new Set(['intAdd', 'intSub', 'doubleAdd', 'doubleSub']);

/** A continuation costs a swap and an unfold, which this many uses of the number pay for. */
const USES_OF_A_LET = 2;
const USES_OF_A_FIELD = 3;

/** For each function, the parameters that it is given as numbers, those that most often need evaluating first. */
type ByValue = Map<Summary, number[]>;

export function evaluateEarly(profile: Profile): Pass {
  return {
    name: 'evaluateEarly',
    run(program) {
      if (program.untyped) return program;
      const constructors = constructorsOf(program);
      const demands = new Demands(program);
      const byValue = candidates(demands);
      const plan: Plan = { demands, byValue, profile, constructors, refused: [], evaluations: new Map() };
      // A parameter that some call cannot give as a number is struck off, which may affect the calls that its function makes.
      const pending = new Set(demands.functions.values());
      for (const summary of pending) {
        pending.delete(summary);
        new Rewriter(plan, summary).definition();
        for (const [callee, index] of plan.refused.splice(0)) {
          byValue.set(
            callee,
            byValue.get(callee)!.filter((other) => other !== index),
          );
          pending.add(callee);
        }
      }
      for (const [callee, counts] of plan.evaluations) byValue.get(callee)!.sort((a, b) => counts[b]! - counts[a]!);
      const definitions = program.definitions.map((definition) => {
        return {
          ...definition,
          value: renameApart(new Rewriter(plan, demands.functions.get(definition.name)!).definition()),
        };
      });
      return { ...program, definitions };
    },
  };
}

/** The numeric parameters of the functions whose every call can be seen. */
function candidates(demands: Demands): ByValue {
  const byValue: ByValue = new Map();
  for (const summary of demands.functions.values()) {
    const { params, numbers } = summary;
    byValue.set(summary, params.length > MAX_ARITY ? [] : params.flatMap((name, i) => (numbers.has(name) ? [i] : [])));
  }
  for (const { body } of demands.functions.values()) {
    const nodes = subexpressions(body);
    nodes.forEach((node, i) => {
      // A function comes straight after its application.
      const parent = nodes[i - 1];
      const isCalled = parent?.kind === 'app' && parent.fn === node && demands.callee(parent);
      if (node.kind === 'global' && !isCalled) byValue.set(demands.functions.get(node.name)!, []);
    });
  }
  return byValue;
}

interface Plan {
  readonly demands: Demands;
  readonly byValue: ByValue;
  readonly profile: Profile;
  readonly constructors: ReadonlyMap<string, ConstructorInfo>;
  readonly refused: [Summary, number][];
  /** For each parameter, how many calls have to evaluate its argument. */
  readonly evaluations: Map<Summary, number[]>;
}

/** The variables that hold a number itself, and not a pointer to one. */
type Evaluated = ReadonlySet<string>;

class Rewriter {
  private readonly uses = new Map<string, number>();

  constructor(
    private readonly plan: Plan,
    private readonly summary: Summary,
  ) {
    for (const node of subexpressions(summary.body))
      if (node.kind === 'var') this.uses.set(node.name, (this.uses.get(node.name) ?? 0) + 1);
  }

  definition(): Expr {
    const { params, body } = this.summary;
    const first = this.plan.byValue.get(this.summary)!.map((i) => params[i]!);
    return lam([...new Set([...first, ...params])], this.expr(body, new Set(first)), this.summary);
  }

  private expr(expr: Expr, evaluated: Evaluated): Expr {
    if (expr.kind === 'let') return this.let(expr, evaluated);
    if (expr.kind === 'case') return this.case(expr, evaluated);
    if (expr.kind !== 'app') return expr;
    if (isArithmetic(expr)) return this.arithmetic(expr, evaluated);
    const callee = this.plan.demands.callee(expr);
    if (callee) return this.call(expr, callee, evaluated);
    const forced = this.forcedNumber(expr);
    const direct = forced && this.withNumbers([[forced, variable(forced)]], expr.args[1]!, evaluated);
    return direct || mapChildren(expr, (child) => this.expr(child, evaluated));
  }

  /** The variable `n` of `seq n rest`, if it holds a number. */
  private forcedNumber(expr: Expr): string | undefined {
    if (expr.kind !== 'app' || expr.fn.kind !== 'prim' || expr.args.length !== 2) return undefined;
    const [first] = expr.args;
    const isSeq = expr.fn.name === INT_SEQ || expr.fn.name === 'seq';
    return isSeq && first?.kind === 'var' && this.summary.numbers.has(first.name) ? first.name : undefined;
  }

  private let(expr: Let, evaluated: Evaluated): Expr {
    const { name, value } = expr.bindings[0]!;
    const isCandidate = !expr.recursive && this.summary.numbers.has(name) && this.uses.get(name)! >= USES_OF_A_LET;
    const isSafe = isCandidate && (this.isCheap(value, evaluated) || this.plan.demands.strictIn(expr.body).has(name));
    return (
      (isSafe && this.withNumbers([[name, value]], expr.body, evaluated)) ||
      mapChildren(expr, (child) => this.expr(child, evaluated))
    );
  }

  private case(expr: Case, evaluated: Evaluated): Expr {
    // A function of more than eight parameters may get some of them through a thunk (lower/width).
    const { type } = this.plan.constructors.get(expr.alts[0]!.con)!;
    const fields = Math.max(...type.constructors.map(({ arity }) => arity));
    const isNarrow =
      evaluated.size === 0 || type.name === boolType.name || freeInBranches(expr).length + fields <= MAX_ARITY;
    const inner = isNarrow ? evaluated : new Set<string>();
    const alts = expr.alts.map((alt) => {
      const { vars, body } = alt;
      const busy = vars.filter((name) => this.summary.numbers.has(name) && this.uses.get(name)! >= USES_OF_A_FIELD);
      const strict = busy.length > 0 ? this.plan.demands.strictIn(body) : undefined;
      const early = busy.filter((name) => strict!.has(name)).map((name) => [name, variable(name)] as const);
      return { ...alt, body: this.withNumbers(early, body, inner) ?? this.expr(body, inner) };
    });
    return {
      ...expr,
      scrutinee: this.expr(expr.scrutinee, evaluated),
      alts,
      fallback: expr.fallback && this.expr(expr.fallback, inner),
    };
  }

  /** Evaluates each value and goes on to `body` with the numbers under their names; nothing if that is too wide. */
  private withNumbers(
    wanted: readonly (readonly [string, Expr])[],
    body: Expr,
    evaluated: Evaluated,
  ): Expr | undefined {
    const bindings = wanted.filter(([name]) => !evaluated.has(name));
    if (bindings.length === 0) return this.expr(body, evaluated);
    const names = bindings.map(([name]) => name);
    const free = [...freeIn(body)].filter((name) => !names.includes(name));
    if (names.length + free.length >= MAX_APPLICATION) return undefined;
    const mark = { origin: originOf(body) };
    const continuation = lam([...names, ...free], this.expr(body, new Set([...evaluated, ...names])), mark);
    const waiting = bindings.reduce(
      (inner, [, value]) => app(this.expr(value, evaluated), [inner], mark),
      continuation,
    );
    return app(waiting, free.map(variable), mark);
  }

  private call(expr: App, callee: Summary, evaluated: Evaluated): Expr {
    const { fn, args } = expr;
    const { byValue, refused, evaluations } = this.plan;
    const first = byValue.get(callee)!;
    const counts = evaluations.get(callee) ?? callee.params.map(() => 0);
    evaluations.set(callee, counts);
    const waiting = first.reduce((continuation, i) => {
      const arg = args[i]!;
      if (isReady(arg, evaluated)) return app(continuation, [arg], expr);
      // Outside a loop, evaluating an argument first gains too little to give up inlining the call.
      if (!callee.recursive || !(callee.strict[i] || this.isCheap(arg, evaluated))) refused.push([callee, i]);
      counts[i]!++;
      return app(this.expr(arg, evaluated), [continuation], expr);
    }, fn);
    return app(
      waiting,
      args.flatMap((arg, i) => (first.includes(i) ? [] : [this.expr(arg, evaluated)])),
      expr,
    );
  }

  /** `a p b` is the quickest form when only `b` is a number already. */
  private arithmetic(expr: App & { fn: { name: string } }, evaluated: Evaluated): Expr {
    const { fn, args } = expr;
    const operands = args.map((arg) =>
      arg.kind === 'var' && evaluated.has(arg.name) ? app(prim(EVALUATED), [arg]) : this.expr(arg, evaluated),
    );
    const mirror = this.plan.profile === 'large' || IFL2007_MIRRORS.has(fn.name) ? MIRRORS[fn.name] : undefined;
    const isBetterMirrored = mirror && isReady(args[0]!, evaluated) && !isReady(args[1]!, evaluated);
    return isBetterMirrored ? app(prim(mirror), operands.toReversed(), expr) : app(fn, operands, expr);
  }

  private isCheap(expr: Expr, evaluated: Evaluated): boolean {
    return (
      this.plan.profile === 'large' &&
      isArithmetic(expr) &&
      CHEAP.has(expr.fn.name) &&
      expr.args.every((arg) => isReady(arg, evaluated))
    );
  }
}

function isReady(expr: Expr, evaluated: Evaluated): boolean {
  return isNumber(expr) || (expr.kind === 'var' && evaluated.has(expr.name));
}

// A loop of n tail calls leaves a chain of n indirections from its thunk to its value, and each later use of the thunk
// unwinds them all. In `t = case fill a of Result _ x -> x` the chain is private, but driving moves such a case into the
// loop. So a loop `t = loop a` that may be shared is evaluated by an outer thunk, which takes its value:
//
//     a number                   t = loop a (\n -> n)
//     a constructor              t = case loop a of C x y -> C x y
//     anything else              t = case boxedLoop a of Box x -> x
import { primitiveNamed } from '../../../../compiler/primitives/primitives.ts';
import type { Profile } from '../../isa/variants.ts';
import { constructorsOf } from '../../../../compiler/core/constructors.ts';
import { NameSupply, numbered } from '../../../../compiler/core/names.ts';
import { originOf } from '../../../../compiler/core/origins.ts';
import { prune } from '../../../../compiler/core/prune.ts';
import { asFunction } from '../../../../compiler/core/shapes.ts';
import { renameApart } from '../../../../compiler/core/substitute.ts';
import { app, con, global, lam, variable } from '../../../../compiler/core/syntax.ts';
import type { DataType, Definition, Expr, Marked, Pass, Program } from '../../../../compiler/core/syntax.ts';
import { subexpressions, transform } from '../../../../compiler/core/traverse.ts';
import { argsOf, isSeq } from '../../../../compiler/optimise/terms.ts';
import { Demands, type Summary } from '../../../../compiler/optimise/demands.ts';
import { Endings, givesNoValue, goesByValue, type Shape } from './endings.ts';

/** Each constructor needs an alternative of its own. */
const MOST_CONSTRUCTORS = 4;

const BOX = 'Residual.Box';
const boxType: DataType = { name: BOX, constructors: [{ name: BOX, arity: 1 }] };

/** It adds code, so it does nothing if `growth` is 0. */
export function shortenChains(profile: Profile, growth: number): Pass {
  return { name: 'shortenChains', run: (program) => (growth > 0 ? new Shortener(program, profile).run() : program) };
}

class Shortener {
  private readonly demands: Demands;
  private readonly endings: Endings;
  private readonly shared: Map<Summary, Set<string>>;
  private readonly names: NameSupply;
  /** For each loop that needs one, the name of its copy that returns a box. */
  private readonly boxedLoops = new Map<string, string>();

  constructor(
    private readonly program: Program,
    private readonly profile: Profile,
  ) {
    this.demands = new Demands(program);
    this.endings = new Endings(this.demands, constructorsOf(program));
    this.shared = new Map([...this.demands.functions.values()].map((fn) => [fn, mayBeShared(fn.body)]));
    this.names = new NameSupply(this.demands.functions.keys());
  }

  run(): Program {
    const { types, definitions: given } = this.program;
    const definitions = new Map(given.map((definition) => [definition.name, this.definition(definition)]));
    for (const [original, name] of this.boxedLoops) {
      const { value, origin } = definitions.get(original)!;
      const shape = asFunction(value);
      definitions.set(name, { name, origin, value: lam(shape.params, this.boxed(shape.body), shape) });
    }
    return prune({ ...this.program, types: [...types, boxType], definitions: [...definitions.values()] });
  }

  private definition(definition: Definition): Definition {
    const fn = this.demands.functions.get(definition.name)!;
    const body = transform(fn.body, (expr) => this.thunksOf(expr, fn));
    const isConstant = fn.params.length === 0 && this.profile === 'large' && definition.name !== this.program.entry;
    return { ...definition, value: renameApart(lam(fn.params, isConstant ? this.shortened(body, fn) : body, fn)) };
  }

  /** Shortens the thunks that `expr` itself makes. */
  private thunksOf(expr: Expr, within: Summary): Expr {
    const bound = (value: Expr, name: string, owner: Summary): Expr =>
      this.shared.get(owner)!.has(name) ? this.shortened(value, within, owner.numbers.has(name)) : value;

    if (expr.kind === 'let') {
      const bindings = expr.bindings.map((one) => ({ ...one, value: bound(one.value, one.name, within) }));
      return { ...expr, bindings };
    }
    if (expr.kind !== 'app') return expr;
    const callee = this.demands.callee(expr);
    const args = expr.args.map((arg, i) => {
      if (expr.fn.kind === 'prim' && !isStored(expr.fn.name, i)) return arg;
      // Nothing is known of the uses of a field or an element, or of what an unknown function is given.
      if (!callee || i >= callee.params.length) return this.shortened(arg, within);
      return !this.program.untyped && goesByValue(callee, i) ? arg : bound(arg, callee.params[i]!, callee);
    });
    return app(expr.fn, args, expr);
  }

  private shortened(value: Expr, within: Summary, isUsedAsNumber = false): Expr {
    const { loops, handsOver, shape: seen } = this.endings.of(value, within);
    if (!loops || !seen) return value;
    // The loop may end in the next thunk of a recursion. Waiting for that one's value would take stack; a box does not wait.
    const needsBox = this.program.untyped || (handsOver && within.recursive);
    const shape: Shape = needsBox ? 'unknown' : isUsedAsNumber ? 'number' : seen;
    const mark = { origin: originOf(value) };
    if (shape === 'number') return app(value, [lam(['n'], variable('n'), mark)], mark);
    if (shape !== 'unknown' && shape.constructors.length <= MOST_CONSTRUCTORS) return copied(value, shape, mark);
    const alts = [{ con: BOX, vars: ['x'], body: variable('x') }];
    return { kind: 'case', scrutinee: this.boxed(value), alts, ...mark };
  }

  /** `expr` with a box around its value. The tail calls of its loops stay tail calls. */
  private boxed(expr: Expr): Expr {
    if (expr.kind === 'let') return { ...expr, body: this.boxed(expr.body) };
    if (expr.kind === 'case') {
      const alts = expr.alts.map((alt) => ({ ...alt, body: this.boxed(alt.body) }));
      return { ...expr, alts, fallback: expr.fallback && this.boxed(expr.fallback) };
    }
    if (isSeq(expr)) return app(expr.fn, [expr.args[0]!, this.boxed(expr.args[1]!)], expr);
    const loop = this.endings.loopCalledBy(expr);
    if (loop === undefined) return givesNoValue(expr) ? expr : app(con(BOX), [expr]);
    if (!this.boxedLoops.has(loop)) this.boxedLoops.set(loop, this.names.fresh(loop));
    return app(global(this.boxedLoops.get(loop)!), argsOf(expr), expr as Marked);
  }
}

/** Whether the primitive keeps that argument unevaluated, as `writeArray` does. The last of an effect is its token. */
function isStored(name: string, index: number): boolean {
  const primitive = primitiveNamed(name);
  return primitive?.kind === 'effect' && index >= primitive.evaluated && index < primitive.arity - 1;
}

function copied(value: Expr, { constructors }: DataType, mark: Marked): Expr {
  const alts = constructors.map(({ name, arity }) => {
    const vars = numbered('field', arity);
    return { con: name, vars, body: app(con(name), vars.map(variable)) };
  });
  return { kind: 'case', scrutinee: value, alts, ...mark };
}

/** The variables that are used twice, or handed to something that may use them twice. */
function mayBeShared(body: Expr): Set<string> {
  const seen = new Set<string>();
  const shared = new Set<string>();
  for (const node of subexpressions(body)) {
    if (node.kind === 'var') (seen.has(node.name) ? shared : seen).add(node.name);
    if (node.kind === 'app' && node.fn.kind !== 'prim')
      for (const arg of node.args) if (arg.kind === 'var') shared.add(arg.name);
  }
  return shared;
}
